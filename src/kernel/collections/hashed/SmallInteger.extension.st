Extension { #name : 'SmallInteger' }

{ #category : 'comparing' }
SmallInteger >> identityHash [
	"Answer the same as hash, which puts identity collections of integers in Pharo's order."

	^ self hashMultiply
]
