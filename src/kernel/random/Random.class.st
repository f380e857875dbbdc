"
I generate pseudo-random numbers with a permuted congruential generator. The same seed gives the same numbers, here and in Pharo. I am not fit for cryptography.
"
Class {
	#name : 'Random',
	#superclass : 'Object',
	#instVars : [ 'state', 'seed' ],
	#package : 'Kernel'
}

{ #category : 'instance creation' }
Random class >> seed: aNumber [
	"Answer a generator that always gives the same numbers for this seed."
	"(Random seed: 7) next = (Random seed: 7) next >>> true"

	^ self new seed: aNumber
]

{ #category : 'initialization' }
Random >> initialize [

	super initialize.
	self useClockBasedSeed
]

{ #category : 'seeding' }
Random >> seed [
	"Answer the seed that the sequence started from."

	^ seed
]

{ #category : 'seeding' }
Random >> seed: aNumber [
	"Start the sequence that belongs to this seed."

	| start |
	seed := aNumber asInteger.
	start := seed + 1442695040888963407 \\ (1 << 64).
	state := start asByteArrayOfSize: 8.
	self privateNextValue
]

{ #category : 'seeding' }
Random >> useClockBasedSeed [
	"Start a sequence that differs from one run to the next."

	self seed: (Time microsecondClockValue bitXor: self identityHash << 28)
]

{ #category : 'seeding' }
Random >> useUnixRandomGeneratorSeed [
	"Start a sequence that differs from one run to the next."

	self useClockBasedSeed
]

{ #category : 'generating' }
Random >> maxValue [
	"Answer the greatest integer that one step of the generator gives."

	^ 16r7FFFFFFF
]

{ #category : 'generating' }
Random >> next [
	"Answer a float from 0 up to but not including 1."

	^ self privateNextValue / 2147483648.0
]

{ #category : 'generating' }
Random >> next: count [
	"Answer an array of that many floats from 0 up to 1."

	^ self next: count into: (Array new: count)
]

{ #category : 'generating' }
Random >> next: count into: aCollection [
	"Fill the start of aCollection with that many floats from 0 up to 1, and answer it."

	1 to: count do: [ :index | aCollection at: index put: self next ].
	^ aCollection
]

{ #category : 'generating' }
Random >> nextInteger: limit [
	"Answer an integer from 1 to limit."

	| bits bitCount |
	limit > 0 ifFalse: [ ^ self error: 'Range must be positive' ].
	bits := self privateNextValue.
	bitCount := 31.
	"One step would leave most of a range beyond 32 bits out of reach."
	limit > 16r100000000 ifTrue: [
		[ limit truncated highBit + 16 > bitCount ] whileTrue: [
			bits := bits << 31 + self privateNextValue.
			bitCount := bitCount + 31 ] ].
	^ (bits * limit) truncated >> bitCount + 1
]

{ #category : 'generating' }
Random >> nextInt: limit [
	"Answer an integer from 1 to limit; the older name of nextInteger:."

	^ self nextInteger: limit
]

{ #category : 'generating' }
Random >> nextBetween: low and: high [
	"Answer a float from low up to but not including high."

	^ self next * (high - low) + low
]

{ #category : 'generating' }
Random >> nextIntegerBetween: low and: high [
	"Answer an integer from low to high."

	^ low - 1 + (self nextInteger: high + 1 - low)
]

{ #category : 'copying' }
Random >> postCopy [

	state := state copy
]

{ #category : 'accessing' }
Random >> state [
	^ state
]

{ #category : 'private' }
Random >> privateNextValue [

	^ self advance: state
]

{ #category : 'private' }
Random >> advance: eightBytes [

	<primitive: 'randomAdvance'>
	^ self primitiveFailed
]
