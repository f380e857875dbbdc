Extension { #name : 'Object' }

{ #category : 'ston' }
Object class >> fromSton: aReader [
	"Answer the instance that aReader describes next."

	^ self new fromSton: aReader; yourself
]

{ #category : 'ston' }
Object >> fromSton: aReader [
	"Set the instance variables from the map that aReader describes next."

	aReader parseNamedInstVarsFor: self
]

{ #category : 'ston' }
Object >> stonContainSubObjects [
	"Answer whether references in STON may hide inside this object."

	^ (self isNumber or: [ self isString or: [ self isBehavior ] ]) not
]

{ #category : 'ston' }
Object >> stonOn: aWriter [
	"Write the class name and the instance variables as STON."

	self class isVariable ifTrue: [ ^ aWriter error: 'custom #stonOn: implementation needed for variable/indexable class' ].
	aWriter writeObject: self
]

{ #category : 'ston' }
Object >> stonPostReferenceResolution [
	"Do what is due once the references inside this object have been resolved."
]

{ #category : 'ston' }
Object >> stonProcessSubObjects: aBlock [
	"Replace each object that this one holds with what aBlock answers for it."

	1 to: self class instSize do: [ :index | self instVarAt: index put: (aBlock value: (self instVarAt: index)) ].
	(self class isPointers and: [ self isReadOnlyObject not ]) ifTrue: [
		1 to: self basicSize do: [ :index | self basicAt: index put: (aBlock value: (self basicAt: index)) ] ]
]

{ #category : 'ston' }
Object >> stonShouldWriteNilInstVars [
	"Answer whether STON lists the instance variables that are nil."

	^ false
]
