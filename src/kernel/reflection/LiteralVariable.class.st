"
A variable that is shared rather than part of an object. Like an association, it has a key and a value.
"
Class {
	#name : 'LiteralVariable',
	#superclass : 'Variable',
	#package : 'Kernel'
}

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
