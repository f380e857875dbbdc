Extension { #name : 'SequenceableCollection' }

{ #category : 'searching' }
SequenceableCollection >> after: anObject [
	"Answer the element that follows anObject; signal NotFound if there is none."

	^ self after: anObject ifAbsent: [ self errorNotFound: anObject ]
]

{ #category : 'searching' }
SequenceableCollection >> after: anObject ifAbsent: absentBlock [
	"Answer the element that follows anObject, or the value of absentBlock."

	^ self at: (self indexOf: anObject ifAbsent: [ ^ absentBlock value ]) + 1 ifAbsent: absentBlock
]

{ #category : 'searching' }
SequenceableCollection >> before: anObject [
	"Answer the element that precedes anObject; signal NotFound if there is none."

	^ self before: anObject ifAbsent: [ self errorNotFound: anObject ]
]

{ #category : 'searching' }
SequenceableCollection >> before: anObject ifAbsent: absentBlock [
	"Answer the element that precedes anObject, or the value of absentBlock."

	^ self at: (self indexOf: anObject) - 1 ifAbsent: absentBlock
]

{ #category : 'searching' }
SequenceableCollection >> detectIndex: aBlock [
	"Answer the index of the first element that satisfies aBlock; signal NotFound if none does."

	^ self detectIndex: aBlock ifNone: [ self errorNotFound: aBlock ]
]

{ #category : 'searching' }
SequenceableCollection >> detectIndex: aBlock ifNone: noneBlock [
	"Answer the index of the first element that satisfies aBlock, or the value of noneBlock."

	^ self found: (self findFirst: aBlock) ifAbsent: noneBlock
]

{ #category : 'searching' }
SequenceableCollection >> findFirst: aBlock [
	"Answer the index of the first element that satisfies aBlock, or 0."
	"(#(3 4 6) findFirst: #even) >>> 2"

	^ self findFirst: aBlock startingAt: 1
]

{ #category : 'searching' }
SequenceableCollection >> findFirst: aBlock startingAt: start [
	"Answer the index of the first element from start on that satisfies aBlock, or 0."

	start to: self size do: [ :i | (aBlock value: (self at: i)) ifTrue: [ ^ i ] ].
	^ 0
]

{ #category : 'searching' }
SequenceableCollection >> findLast: aBlock [
	"Answer the index of the last element that satisfies aBlock, or 0."

	^ self findLast: aBlock startingAt: self size
]

{ #category : 'searching' }
SequenceableCollection >> findLast: aBlock startingAt: start [
	"Answer the index of the last element up to start that satisfies aBlock, or 0."

	start to: 1 by: -1 do: [ :i | (aBlock value: (self at: i)) ifTrue: [ ^ i ] ].
	^ 0
]

{ #category : 'searching' }
SequenceableCollection >> identityIndexOf: anObject [
	"Answer the first index of anObject itself, or 0."

	1 to: self size do: [ :i | (self at: i) == anObject ifTrue: [ ^ i ] ].
	^ 0
]

{ #category : 'searching' }
SequenceableCollection >> identityIndexOf: anObject ifAbsent: absentBlock [
	"Answer the first index of anObject itself, or the value of absentBlock."

	^ self found: (self identityIndexOf: anObject) ifAbsent: absentBlock
]

{ #category : 'searching' }
SequenceableCollection >> indexOf: anObject [
	"Answer the index of the first element that equals anObject, or 0."
	"(#(4 5 6) indexOf: 5) >>> 2"

	^ self indexOf: anObject startingAt: 1
]

{ #category : 'searching' }
SequenceableCollection >> indexOf: anObject ifAbsent: absentBlock [
	"Answer the index of the first element that equals anObject, or the value of absentBlock."

	^ self indexOf: anObject startingAt: 1 ifAbsent: absentBlock
]

{ #category : 'searching' }
SequenceableCollection >> indexOf: anObject ifAbsent: absentBlock using: equalBlock [
	"Answer the index of the first element that equalBlock matches with anObject, or the value of absentBlock."

	^ self indexOf: anObject startingAt: 1 ifAbsent: absentBlock using: equalBlock
]

{ #category : 'searching' }
SequenceableCollection >> indexOf: anObject startingAt: start [
	"Answer the index of the first element from start on that equals anObject, or 0."

	start to: self size do: [ :i | (self at: i) = anObject ifTrue: [ ^ i ] ].
	^ 0
]

{ #category : 'searching' }
SequenceableCollection >> indexOf: anObject startingAt: start ifAbsent: absentBlock [
	"Answer the index of the first element from start on that equals anObject, or the value of absentBlock."

	^ self found: (self indexOf: anObject startingAt: start) ifAbsent: absentBlock
]

{ #category : 'searching' }
SequenceableCollection >> indexOf: anObject startingAt: start ifAbsent: absentBlock using: equalBlock [
	"Answer the first index from start on whose element equalBlock matches with anObject, or the value of absentBlock."

	^ self found: (self findFirst: [ :each | equalBlock value: each value: anObject ] startingAt: start) ifAbsent: absentBlock
]

{ #category : 'searching' }
SequenceableCollection >> indexOfAnyOf: aCollection [
	"Answer the index of the first element that aCollection includes, or 0."

	^ self indexOfAnyOf: aCollection startingAt: 1
]

{ #category : 'searching' }
SequenceableCollection >> indexOfAnyOf: aCollection ifAbsent: absentBlock [
	"Answer the index of the first element that aCollection includes, or the value of absentBlock."

	^ self indexOfAnyOf: aCollection startingAt: 1 ifAbsent: absentBlock
]

{ #category : 'searching' }
SequenceableCollection >> indexOfAnyOf: aCollection startingAt: start [
	"Answer the index of the first element from start on that aCollection includes, or 0."

	^ self findFirst: [ :each | aCollection includes: each ] startingAt: start
]

{ #category : 'searching' }
SequenceableCollection >> indexOfAnyOf: aCollection startingAt: start ifAbsent: absentBlock [
	"Answer the index of the first element from start on that aCollection includes, or the value of absentBlock."

	^ self found: (self indexOfAnyOf: aCollection startingAt: start) ifAbsent: absentBlock
]

{ #category : 'searching' }
SequenceableCollection >> indexOfSubCollection: aSequence [
	"Answer where aSequence first occurs, or 0."

	^ self indexOfSubCollection: aSequence startingAt: 1
]

{ #category : 'searching' }
SequenceableCollection >> indexOfSubCollection: aSequence startingAt: start [
	"Answer where aSequence first occurs from start on, or 0; an empty one occurs nowhere."
	"(#(4 5 6) indexOfSubCollection: #(5 6) startingAt: 1) >>> 2"

	aSequence isEmpty ifTrue: [ ^ 0 ].
	(start max: 1) to: self size - aSequence size + 1 do: [ :i | (self has: aSequence at: i) ifTrue: [ ^ i ] ].
	^ 0
]

{ #category : 'searching' }
SequenceableCollection >> indexOfSubCollection: aSequence startingAt: start ifAbsent: absentBlock [
	"Answer where aSequence first occurs from start on, or the value of absentBlock."

	^ self found: (self indexOfSubCollection: aSequence startingAt: start) ifAbsent: absentBlock
]

{ #category : 'searching' }
SequenceableCollection >> lastIndexOf: anObject [
	"Answer the index of the last element that equals anObject, or 0."

	^ self lastIndexOf: anObject ifAbsent: 0
]

{ #category : 'searching' }
SequenceableCollection >> lastIndexOf: anObject ifAbsent: absentBlock [
	"Answer the index of the last element that equals anObject, or the value of absentBlock."

	^ self lastIndexOf: anObject startingAt: self size ifAbsent: absentBlock
]

{ #category : 'searching' }
SequenceableCollection >> lastIndexOf: anObject startingAt: start ifAbsent: absentBlock [
	"Search backward from start for anObject, and answer its index or the value of absentBlock."

	^ self found: (self findLast: [ :each | each = anObject ] startingAt: start) ifAbsent: absentBlock
]

{ #category : 'searching' }
SequenceableCollection >> lastIndexOfAnyOf: aCollection startingAt: start ifAbsent: absentBlock [
	"Search backward from start for an element of aCollection, and answer its index or the value of absentBlock."

	^ self found: (self findLast: [ :each | aCollection includes: each ] startingAt: start) ifAbsent: absentBlock
]

{ #category : 'binary search' }
SequenceableCollection >> findBinary: aBlock [
	"Answer the element for which aBlock answers 0; it answers a negative number to search earlier, a positive one later."
	"(#(4 5 6) findBinary: [ :each | 5 - each ]) >>> 5"

	^ self findBinary: aBlock ifNone: [ self errorNotFound: aBlock ]
]

{ #category : 'binary search' }
SequenceableCollection >> findBinary: aBlock do: foundBlock ifNone: noneBlock [
	"Search as findBinary: does, then evaluate foundBlock with the element or noneBlock with the two around the gap."

	^ self
		findBinaryIndex: aBlock
		do: [ :index | foundBlock value: (self at: index) ]
		ifNone: [ :below :above | noneBlock cull: (self at: below ifAbsent: nil) cull: (self at: above ifAbsent: nil) ]
]

{ #category : 'binary search' }
SequenceableCollection >> findBinary: aBlock ifNone: noneBlock [
	"Search as findBinary: does, and evaluate noneBlock with the elements around the gap if nothing matches."

	^ self findBinary: aBlock do: #yourself ifNone: noneBlock
]

{ #category : 'binary search' }
SequenceableCollection >> findBinaryIndex: aBlock [
	"Answer the index of the element for which aBlock answers 0, searching as findBinary: does."

	^ self findBinaryIndex: aBlock ifNone: [ self errorNotFound: aBlock ]
]

{ #category : 'binary search' }
SequenceableCollection >> findBinaryIndex: aBlock do: foundBlock ifNone: noneBlock [
	"Search as findBinary: does, then evaluate foundBlock with the index or noneBlock with the two around the gap."

	| below above |
	below := 0.
	above := self size + 1.
	[ above - below > 1 ] whileTrue: [
		| probe direction |
		probe := below + above // 2.
		direction := aBlock value: (self at: probe).
		direction = 0 ifTrue: [ ^ foundBlock value: probe ].
		direction < 0 ifTrue: [ above := probe ] ifFalse: [ below := probe ] ].
	^ noneBlock cull: below cull: above
]

{ #category : 'binary search' }
SequenceableCollection >> findBinaryIndex: aBlock ifNone: noneBlock [
	"Search as findBinary: does for an index, and evaluate noneBlock with the indexes around the gap if nothing matches."

	^ self findBinaryIndex: aBlock do: #yourself ifNone: noneBlock
]

{ #category : 'testing' }
SequenceableCollection >> beginsWith: aSequence [
	"Answer whether the first elements are those of aSequence."
	"('banana' beginsWith: 'ban') >>> true"

	^ self has: aSequence at: 1
]

{ #category : 'testing' }
SequenceableCollection >> beginsWithAnyOf: sequences [
	"Answer whether this begins with one of sequences."

	^ sequences anySatisfy: [ :each | self beginsWith: each ]
]

{ #category : 'testing' }
SequenceableCollection >> endsWith: aSequence [
	"Answer whether the last elements are those of aSequence."

	^ self has: aSequence at: self size - aSequence size + 1
]

{ #category : 'testing' }
SequenceableCollection >> endsWithAnyOf: sequences [
	"Answer whether this ends with one of sequences."

	^ sequences anySatisfy: [ :each | self endsWith: each ]
]

{ #category : 'testing' }
SequenceableCollection >> includes: anObject [
	"Answer whether some element equals anObject."
	"(#(4 5) includes: 5) >>> true"

	^ (self indexOf: anObject) > 0
]

{ #category : 'testing' }
SequenceableCollection >> identityIncludes: anObject [
	"Answer whether anObject itself is an element."

	^ (self identityIndexOf: anObject) > 0
]

{ #category : 'private' }
SequenceableCollection >> found: index ifAbsent: absentBlock [

	^ index = 0 ifTrue: [ absentBlock value ] ifFalse: [ index ]
]

{ #category : 'private' }
SequenceableCollection >> has: aSequence at: start [

	(start >= 1 and: [ start + aSequence size - 1 <= self size and: [ aSequence isSequenceable ] ]) ifFalse: [ ^ false ].
	1 to: aSequence size do: [ :i | (self at: start + i - 1) = (aSequence at: i) ifFalse: [ ^ false ] ].
	^ true
]
