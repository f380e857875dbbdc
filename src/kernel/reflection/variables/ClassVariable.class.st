"
A variable that a class shares with its subclasses and all their instances.
"
Class {
	#name : 'ClassVariable',
	#superclass : 'LiteralVariable',
	#package : 'Kernel'
}

{ #category : 'accessing' }
ClassVariable >> scope [
	^ definingClass classPool
]

{ #category : 'testing' }
ClassVariable >> isClassVariable [
	^ true
]

{ #category : 'testing' }
ClassVariable >> isPoolVariable [
	^ definingClass isPool
]

{ #category : 'visiting' }
ClassVariable >> acceptVisitor: aVisitor node: aNode [
	^ aVisitor visitClassVariableNode: aNode
]
