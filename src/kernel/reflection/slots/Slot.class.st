"
An instance variable, as an object. With `#size => SomeSlot` in a class definition, an instance of that subclass does
the variable's reading and writing.
"
Class {
	#name : 'Slot',
	#superclass : 'Variable',
	#instVars : [ 'owningClass', 'definingClass' ],
	#package : 'Kernel'
}

{ #category : 'accessing' }
Slot class >> asSlot [
	^ self new
]

{ #category : 'accessing' }
Slot >> read: anObject [
	^ self subclassResponsibility
]

{ #category : 'accessing' }
Slot >> write: aValue to: anObject [
	^ self subclassResponsibility
]

{ #category : 'accessing' }
Slot >> owningClass [
	^ owningClass
]

{ #category : 'accessing' }
Slot >> owningClass: anObject [
	owningClass := anObject
]

{ #category : 'accessing' }
Slot >> definingClass: anObject [
	definingClass := anObject
]

{ #category : 'accessing' }
Slot >> definingClass [
	^ definingClass ifNil: [ owningClass ]
]

{ #category : 'accessing' }
Slot >> named: aSymbol [
	name := aSymbol
]

{ #category : 'accessing' }
Slot >> scope [
	^ owningClass
]

{ #category : 'accessing' }
Slot >> size [
	^ self isVirtual ifTrue: [ 0 ] ifFalse: [ 1 ]
]

{ #category : 'testing' }
Slot >> isInstanceVariable [
	^ true
]

{ #category : 'testing' }
Slot >> isVisible [
	^ true
]

{ #category : 'testing' }
Slot >> isVirtual [
	^ true
]

{ #category : 'testing' }
Slot >> needsFullDefinition [
	^ true
]

{ #category : 'testing' }
Slot >> wantsInitialization [
	^ false
]

{ #category : 'testing' }
Slot >> isObservableSlot [
	^ false
]

{ #category : 'testing' }
Slot >> isDefinedByOwningClass [
	^ self definingClass == owningClass
]

{ #category : 'testing' }
Slot >> isSelfEvaluating [
	^ true
]

{ #category : 'visiting' }
Slot >> acceptVisitor: aVisitor node: aNode [
	^ aVisitor visitInstanceVariableNode: aNode
]

{ #category : 'converting' }
Slot >> asSlot [
	^ self
]

{ #category : 'initialization' }
Slot >> initialize: anObject [
	"Give the variable its first value in the object; a plain one stays nil."
]

{ #category : 'installing' }
Slot >> installingIn: aClass [
	"Sees to it that a class made at run time initialises the slots that ask for that."

	| source |
	self wantsInitialization ifFalse: [ ^ self ].
	source := aClass sourceCodeAt: #initialize ifAbsent: [ 'initialize super initialize' ].
	(source includesSubstring: #initializeSlots:) ifTrue: [ ^ self ].
	aClass compile: (source copyWithRegex: '^\s*initialize\s*("[^"]*"\s*)*(\|[^|]*\|)?' matchesTranslatedUsing: [ :head |
		head , ' self class initializeSlots: self. ' ])
]

{ #category : 'printing' }
Slot >> storeOn: aStream [
	self printOn: aStream
]

{ #category : 'private' }
Slot >> attachTo: aClass [
	owningClass := aClass.
	definingClass := aClass allTraits detect: [ :each | each hasInstVarNamed: name ] ifNone: [ aClass ]
]

{ #category : 'private' }
Slot >> readFor: anObject [
	^ self read: anObject
]

{ #category : 'private' }
Slot >> write: aValue for: anObject [
	self write: aValue to: anObject
]
