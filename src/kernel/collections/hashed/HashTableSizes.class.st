"
The prime numbers that hash tables take as their sizes.
"
Class {
	#name : 'HashTableSizes',
	#superclass : 'Object',
	#package : 'Kernel'
}

{ #category : 'accessing' }
HashTableSizes class >> atLeast: count [
	"Answer a table size that is not less than count."
	"(HashTableSizes atLeast: 6) >>> 7"

	| sizes |
	sizes := self smallSizes.
	1 to: sizes size do: [ :i | (sizes at: i) >= count ifTrue: [ ^ sizes at: i ] ].
	^ self primeFrom: count ceiling
]

{ #category : 'private' }
HashTableSizes class >> primeFrom: start [

	| candidate |
	candidate := start bitOr: 1.
	[ candidate isPrime ] whileFalse: [ candidate := candidate + 2 ].
	^ candidate
]

{ #category : 'private' }
HashTableSizes class >> smallSizes [

	^ #(5 7 11 17 23 31 43 59 79 107 149 199 269 359 479 641 857 1151 1549 2069)
]
