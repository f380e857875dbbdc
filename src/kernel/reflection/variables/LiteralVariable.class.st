"
A variable that is shared rather than part of an object. Like an association, it has a key and a value.
"
Class {
	#name : 'LiteralVariable',
	#superclass : 'Variable',
	#package : 'Kernel'
}

{ #category : 'instance creation' }
LiteralVariable class >> key: aSymbol [
	^ self named: aSymbol
]

{ #category : 'accessing' }
LiteralVariable >> key [
	^ name
]

{ #category : 'accessing' }
LiteralVariable >> value [
	^ self scope at: name
]

{ #category : 'accessing' }
LiteralVariable >> value: anObject [
	self scope at: name put: anObject
]

{ #category : 'accessing' }
LiteralVariable >> read [
	^ self value
]

{ #category : 'accessing' }
LiteralVariable >> write: anObject [
	self value: anObject.
	^ anObject
]

{ #category : 'accessing' }
LiteralVariable >> scope [
	^ self subclassResponsibility
]

{ #category : 'testing' }
LiteralVariable >> isVariableBinding [
	^ true
]

{ #category : 'testing' }
LiteralVariable >> isLiteralVariable [
	^ true
]

{ #category : 'testing' }
LiteralVariable >> isSelfEvaluating [
	"Answer whether the printed form evaluates to an association of the name and the value."

	^ self value isSelfEvaluating
]

{ #category : 'printing' }
LiteralVariable >> printOn: aStream [
	"Write the name and the value as an association."

	aStream print: self name -> self value
]
