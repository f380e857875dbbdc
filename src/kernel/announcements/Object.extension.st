Extension { #name : 'Object' }

{ #category : 'dependents' }
Object >> dependents [
	"Answer the objects that are told when the receiver changes."

	^ self myDependents ifNil: [ #() ]
]

{ #category : 'dependents' }
Object >> addDependent: anObject [
	"Tell the object of the receiver's changes from now on."

	(self dependents identityIncludes: anObject) ifFalse: [ self myDependents: (self dependents copyWith: anObject) ].
	^ anObject
]

{ #category : 'dependents' }
Object >> removeDependent: anObject [
	self myDependents: (self dependents reject: [ :each | each == anObject ]).
	^ anObject
]

{ #category : 'dependents' }
Object >> breakDependents [
	self myDependents: nil
]

{ #category : 'dependents' }
Object >> myDependents [
	^ Model dependentsByObject at: self ifAbsent: [ nil ]
]

{ #category : 'dependents' }
Object >> myDependents: anArray [
	anArray isEmptyOrNil
		ifTrue: [ Model dependentsByObject removeKey: self ifAbsent: [ ] ]
		ifFalse: [ Model dependentsByObject at: self put: anArray ]
]

{ #category : 'dependents' }
Object >> changed [
	"Tell the dependents that the receiver changed."

	self changed: self
]

{ #category : 'dependents' }
Object >> changed: anAspect [
	"Send `update:` to each dependent."

	self dependents do: [ :each | each update: anAspect ]
]

{ #category : 'dependents' }
Object >> changed: anAspect with: anObject [
	self dependents do: [ :each | each update: anAspect with: anObject ]
]

{ #category : 'dependents' }
Object >> update: anAspect [
	"React to a change in an object that the receiver depends on."
]

{ #category : 'dependents' }
Object >> update: anAspect with: anObject [
	self update: anAspect
]
