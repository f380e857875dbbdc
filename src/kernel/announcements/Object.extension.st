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

{ #category : 'events' }
Object >> when: anEvent evaluate: anAction [
	"Evaluate the block or MessageSend whenever the receiver triggers the event."

	self actionMap at: anEvent asSymbol put: ((self actionSequenceForEvent: anEvent) copyWith: anAction)
]

{ #category : 'events' }
Object >> when: anEvent send: aSelector to: anObject [
	self when: anEvent send: aSelector to: anObject withArguments: #()
]

{ #category : 'events' }
Object >> when: anEvent send: aSelector to: anObject with: argument [
	self when: anEvent send: aSelector to: anObject withArguments: { argument }
]

{ #category : 'events' }
Object >> when: anEvent send: aSelector to: anObject withArguments: anArray [
	self when: anEvent evaluate: (MessageSend receiver: anObject selector: aSelector arguments: anArray)
]

{ #category : 'events' }
Object >> triggerEvent: anEvent [
	"Evaluate the event's actions, and answer the value of the last."

	^ self triggerEvent: anEvent withArguments: #()
]

{ #category : 'events' }
Object >> triggerEvent: anEvent with: argument [
	^ self triggerEvent: anEvent withArguments: { argument }
]

{ #category : 'events' }
Object >> triggerEvent: anEvent withArguments: anArray [
	^ (self actionSequenceForEvent: anEvent) inject: nil into: [ :last :each | each valueWithEnoughArguments: anArray ]
]

{ #category : 'events' }
Object >> actionSequenceForEvent: anEvent [
	^ self actionMap at: anEvent asSymbol ifAbsent: [ #() ]
]

{ #category : 'events' }
Object >> hasActionForEvent: anEvent [
	^ (self actionSequenceForEvent: anEvent) notEmpty
]

{ #category : 'events' }
Object >> removeActionsForEvent: anEvent [
	self actionMap removeKey: anEvent asSymbol ifAbsent: [ ]
]

{ #category : 'events' }
Object >> removeActionsSatisfying: aBlock [
	self actionMap keys do: [ :event | self actionMap at: event put: ((self actionMap at: event) reject: aBlock) ]
]

{ #category : 'events' }
Object >> removeActionsWithReceiver: anObject [
	self removeActionsSatisfying: [ :each | each receiver == anObject ]
]

{ #category : 'events' }
Object >> actionMap [
	^ EventManager actionMaps at: self ifAbsentPut: [ IdentityDictionary new ]
]

{ #category : 'events' }
Object >> releaseActionMap [
	EventManager actionMaps removeKey: self ifAbsent: [ ]
]

{ #category : 'events' }
Object >> removeActionsWithReceiver: anObject forEvent: anEvent [
	self actionMap at: anEvent asSymbol put: ((self actionSequenceForEvent: anEvent) reject: [ :each | each receiver == anObject ])
]

{ #category : 'events' }
Object >> removeAction: anAction forEvent: anEvent [
	self actionMap at: anEvent asSymbol put: ((self actionSequenceForEvent: anEvent) copyWithout: anAction)
]

{ #category : 'events' }
Object >> hasActionsWithReceiver: anObject [
	^ self actionMap anySatisfy: [ :actions | actions anySatisfy: [ :each | each receiver == anObject ] ]
]

{ #category : 'events' }
Object >> actionsDo: aBlock [
	self actionMap do: aBlock
]

{ #category : 'converting' }
Object >> asValueHolder [
	^ NewValueHolder value: self
]
