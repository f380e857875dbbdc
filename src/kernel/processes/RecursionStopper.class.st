"
Keeps a method from entering a block again while that block is running.
"
Class {
	#name : 'RecursionStopper',
	#superclass : 'Object',
	#classVars : [ 'ActiveMethods' ],
	#package : 'Kernel'
}

{ #category : 'evaluating' }
RecursionStopper class >> during: aBlock [
	"Evaluate the block, unless it is running already."

	| method |
	method := aBlock method.
	((ActiveMethods ifNil: [ ActiveMethods := Set new ]) includes: method) ifTrue: [ ^ self ].
	ActiveMethods add: method.
	aBlock ensure: [ ActiveMethods remove: method ]
]
