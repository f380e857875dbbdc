Extension { #name : 'Object' }

{ #category : 'splitting and joining' }
Object >> appendTo: aCollection [
	"Add this object to the end of aCollection."

	^ aCollection addLast: self
]

{ #category : 'splitting and joining' }
Object >> join: pieces [
	"Answer an Array of the elements of pieces, with this object between each two pieces."

	^ { self } join: pieces
]

{ #category : 'splitting and joining' }
Object >> joinTo: aStream [
	"Write this object to aStream as one piece of a join."

	^ aStream nextPut: self
]

{ #category : 'splitting and joining' }
Object >> split: aSequence [
	"Answer an OrderedCollection of the pieces of aSequence between the occurrences of this splitter."
	"($, split: 'a,b') asArray >>> #('a' 'b')"

	| pieces |
	pieces := OrderedCollection new.
	self split: aSequence do: [ :piece | pieces add: piece ].
	^ pieces
]

{ #category : 'splitting and joining' }
Object >> split: aSequence do: aBlock [
	"Evaluate aBlock with each piece of aSequence between the occurrences of this splitter."

	self split: aSequence indicesDo: [ :from :to | aBlock value: (aSequence copyFrom: from to: to) ]
]

{ #category : 'splitting and joining' }
Object >> split: aSequence indicesDo: aBlock [
	"Evaluate aBlock with the bounds of each piece of aSequence between the elements that equal this object."

	| start found |
	start := 1.
	[ (found := aSequence indexOf: self startingAt: start) > 0 ] whileTrue: [
		aBlock value: start value: found - 1.
		start := found + 1 ].
	aBlock value: start value: aSequence size
]
