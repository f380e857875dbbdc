"
A temporary of a method or block.
"
Class {
	#name : 'TemporaryVariable',
	#superclass : 'Variable',
	#package : 'Kernel'
}

{ #category : 'testing' }
TemporaryVariable >> isLocalVariable [
	^ true
]

{ #category : 'testing' }
TemporaryVariable >> isTempVariable [
	^ true
]

{ #category : 'visiting' }
TemporaryVariable >> acceptVisitor: aVisitor node: aNode [
	^ aVisitor visitTemporaryVariableNode: aNode
]
