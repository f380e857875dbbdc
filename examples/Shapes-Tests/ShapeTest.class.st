Class {
	#name : 'ShapeTest',
	#superclass : 'TestCase',
	#package : 'Shapes-Tests'
}

{ #category : 'tests' }
ShapeTest >> testDiscOutgrowsSquare [

	self assert: ((Disc radius: 2) isLargerThan: (Square side: 3))
]

{ #category : 'tests' }
ShapeTest >> testShapeHasNoArea [

	self should: [ Shape new area ] raise: SubclassResponsibility
]

{ #category : 'tests' }
ShapeTest >> testSquareDescription [

	self assert: (Square side: 3) description equals: 'Square of area 9 and side 3'
]
