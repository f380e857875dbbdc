Extension { #name : 'Integer' }

{ #category : 'random' }
Integer >> atRandom [
	"Answer a random integer from 1 to the receiver."

	^ self atRandom: SharedRandom globalGenerator
]

{ #category : 'random' }
Integer >> atRandom: aRandom [
	"Answer an integer from 1 to the receiver, drawn from aRandom."

	self = 0 ifTrue: [ ^ 0 ].
	^ (aRandom nextInteger: self abs) * self sign
]
