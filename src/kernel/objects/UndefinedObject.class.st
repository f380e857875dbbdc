"
The class of nil, the value of every variable that was never assigned.
"
Class {
	#name : 'UndefinedObject',
	#superclass : 'Object',
	#package : 'Kernel'
}

{ #category : 'instance creation' }
UndefinedObject class >> new [
	^ self error: 'nil is the only instance of UndefinedObject'
]

{ #category : 'instance creation' }
UndefinedObject class >> allInstances [
	^ { nil }
]

{ #category : 'testing' }
UndefinedObject >> isNil [
	"nil isNil >>> true"

	^ true
]

{ #category : 'testing' }
UndefinedObject >> notNil [
	^ false
]

{ #category : 'testing' }
UndefinedObject >> isNotNil [
	^ false
]

{ #category : 'testing' }
UndefinedObject >> isEmptyOrNil [
	"Answer true, as an empty collection does."

	^ true
]

{ #category : 'testing' }
UndefinedObject >> isLiteral [
	^ true
]

{ #category : 'testing' }
UndefinedObject >> ifNil: nilBlock [
	"Answer the block's value."
	"(nil ifNil: [ 0 ]) >>> 0"

	^ nilBlock value
]

{ #category : 'testing' }
UndefinedObject >> ifNotNil: aBlock [
	"Answer nil without evaluating the block."

	^ nil
]

{ #category : 'testing' }
UndefinedObject >> ifNil: nilBlock ifNotNil: aBlock [
	^ nilBlock value
]

{ #category : 'testing' }
UndefinedObject >> ifNotNil: aBlock ifNil: nilBlock [
	^ nilBlock value
]

{ #category : 'printing' }
UndefinedObject >> printOn: aStream [
	aStream nextPutAll: 'nil'
]

{ #category : 'printing' }
UndefinedObject >> storeOn: aStream [
	self printOn: aStream
]

{ #category : 'copying' }
UndefinedObject >> veryDeepCopyWith: aDeepCopier [
	^ self
]

{ #category : 'class hierarchy' }
UndefinedObject >> environment [
	^ Smalltalk globals
]

{ #category : 'class hierarchy' }
UndefinedObject >> subclasses [
	"Answer the classes that have no superclass."

	^ Smalltalk allClasses select: [ :each | each superclass isNil ]
]

{ #category : 'class hierarchy' }
UndefinedObject >> subclassesDo: aBlock [
	self subclasses do: aBlock
]

{ #category : 'class hierarchy' }
UndefinedObject >> allSuperclassesDo: aBlock [
	"The chain of superclasses ends here."
]
