"
What a class-side initialize gets for a global that nothing defines. Such a method often names a class of a tool that is absent here, and the rest of what it sets up is still of use. Any later use of me signals the error that reading the global would have.
"
Class {
	#name : 'MissingGlobal',
	#superclass : 'ProtoObject',
	#instVars : [ 'name' ],
	#package : 'Kernel'
}

{ #category : 'instance creation' }
MissingGlobal class >> named: aSymbol readIn: aContext [
	"Answer a stand-in if a class is being initialised, and else nil."

	^ (self initializerAround: aContext) ifNotNil: [ :initializer |
		Transcript show: initializer receiver name , ' class>>initialize goes on without ' , aSymbol , ', which is not defined.'; cr.
		self basicNew setMissingName: aSymbol ]
]

{ #category : 'private' }
MissingGlobal class >> initializerAround: aContext [
	"A handler on the way there expects the error, and must get it."

	| context |
	context := aContext.
	[ context isNil or: [ context selector == #on:do: ] ] whileFalse: [
		(context closure isNil and: [ context selector == #initialize and: [ context receiver class isMeta ] ]) ifTrue: [ ^ context ].
		context := context sender ].
	^ nil
]

{ #category : 'comparing' }
MissingGlobal >> = anObject [
	^ self == anObject
]

{ #category : 'comparing' }
MissingGlobal >> hash [
	^ self identityHash
]

{ #category : 'printing' }
MissingGlobal >> printOn: aStream [
	aStream nextPutAll: self printString
]

{ #category : 'printing' }
MissingGlobal >> printString [
	^ '<' , name , ' is not defined>'
]

{ #category : 'error handling' }
MissingGlobal >> doesNotUnderstand: aMessage [
	"An initializer's messages are dropped, unless it would branch or loop on the answer."

	| isDropped |
	isDropped := (MissingGlobal initializerAround: thisContext) notNil and: [ aMessage arguments noneSatisfy: [ :each | each class == BlockClosure ] ].
	^ isDropped ifTrue: [ self ] ifFalse: [ self signalMissingName ]
]

{ #category : 'error handling' }
MissingGlobal >> mustBeBoolean [
	^ self signalMissingName
]

{ #category : 'private' }
MissingGlobal >> setMissingName: aSymbol [
	name := aSymbol
]

{ #category : 'private' }
MissingGlobal >> signalMissingName [
	^ UndeclaredVariableRead new variableName: name; signal
]
