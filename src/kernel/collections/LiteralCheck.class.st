"
Decides whether nested arrays and associations can print as source code. Cyclic and very deep ones cannot, and shared parts are visited once.
"
Class {
	#name : 'LiteralCheck',
	#superclass : 'Object',
	#instVars : [ 'leafBlock', 'finished', 'depth' ],
	#package : 'Kernel'
}

{ #category : 'limits' }
LiteralCheck class >> maximumDepth [
	"Answer the deepest nesting that still prints as source code."

	^ 100
]

{ #category : 'testing' }
LiteralCheck >> accepts: root leaves: aBlock [
	"Answer whether everything under root is an array, an association or a leaf that satisfies aBlock."

	leafBlock := aBlock.
	depth := 0.
	^ self acceptsPartsOf: root
]

{ #category : 'private' }
LiteralCheck >> accepts: node [

	(node class == Array or: [ node class == Association ]) ifFalse: [ ^ leafBlock value: node ].
	finished ifNil: [ finished := IdentityDictionary new ].
	finished at: node ifPresent: [ :verdict | ^ verdict ].
	depth >= self class maximumDepth ifTrue: [ ^ false ].
	finished at: node put: false.
	depth := depth + 1.
	(self acceptsPartsOf: node) ifFalse: [ ^ false ].
	depth := depth - 1.
	^ finished at: node put: true
]

{ #category : 'private' }
LiteralCheck >> acceptsPartsOf: node [

	node isArray ifTrue: [ ^ node allSatisfy: [ :each | self accepts: each ] ].
	"An association is a kind of leaf too, which an empty one stands for."
	^ (leafBlock value: Association new) and: [ (self accepts: node key) and: [ self accepts: node value ] ]
]
