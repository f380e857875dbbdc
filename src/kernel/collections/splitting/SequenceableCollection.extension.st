Extension { #name : 'SequenceableCollection' }

{ #category : 'splitting and joining' }
SequenceableCollection >> appendTo: aCollection [
	"Add these elements to the end of aCollection."

	^ aCollection addAllLast: self
]

{ #category : 'splitting and joining' }
SequenceableCollection >> join: pieces [
	"Answer the elements of pieces run together, with these elements between each two."
	"(#(0) join: #(#(4 5) #(6))) >>> #(4 5 0 6)"

	^ (self resultOfSize: 0) class streamContents: [ :stream |
		pieces do: [ :each | each joinTo: stream ] separatedBy: [ stream nextPutAll: self ] ]
]

{ #category : 'splitting and joining' }
SequenceableCollection >> joinTo: aStream [
	"Write these elements to aStream as one piece of a join."

	^ aStream nextPutAll: self
]

{ #category : 'splitting and joining' }
SequenceableCollection >> joinUsing: joiner [
	"Answer the elements run together, with joiner between each two."
	"(#('a' 'b') joinUsing: $-) >>> 'a-b'"

	^ joiner join: self
]

{ #category : 'splitting and joining' }
SequenceableCollection >> joinUsing: joiner last: lastJoiner [
	"Answer the elements as one string, with joiner between them and lastJoiner before the last."

	^ String streamContents: [ :stream | self asStringOn: stream delimiter: joiner last: lastJoiner ]
]

{ #category : 'splitting and joining' }
SequenceableCollection >> split: aSequence indicesDo: aBlock [
	"Evaluate aBlock with the bounds of each piece of aSequence between occurrences of these elements."

	| start found |
	start := 1.
	[ (found := aSequence indexOfSubCollection: self startingAt: start) > 0 ] whileTrue: [
		aBlock value: start value: found - 1.
		start := found + self size ].
	aBlock value: start value: aSequence size
]

{ #category : 'splitting and joining' }
SequenceableCollection >> splitOn: splitter [
	"Answer the pieces between the occurrences of splitter: an element, a sequence or a testing block."
	"('a,,b' splitOn: $,) asArray >>> #('a' '' 'b')"

	^ splitter split: self
]

{ #category : 'splitting and joining' }
SequenceableCollection >> splitOn: splitter do: aBlock [
	"Evaluate aBlock with each piece between the occurrences of splitter."

	splitter split: self do: aBlock
]

{ #category : 'splitting and joining' }
SequenceableCollection >> splitOn: splitter indicesDo: aBlock [
	"Evaluate aBlock with the first and last index of each piece between the occurrences of splitter."

	splitter split: self indicesDo: aBlock
]
