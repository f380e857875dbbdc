"
An argument of a method or block.
"
Class {
	#name : 'ArgumentVariable',
	#superclass : 'Variable',
	#package : 'Kernel'
}

{ #category : 'testing' }
ArgumentVariable >> isLocalVariable [
	^ true
]

{ #category : 'testing' }
ArgumentVariable >> isArgumentVariable [
	^ true
]

{ #category : 'testing' }
ArgumentVariable >> isWritable [
	^ false
]

{ #category : 'visiting' }
ArgumentVariable >> acceptVisitor: aVisitor node: aNode [
	^ aVisitor visitArgumentVariableNode: aNode
]
