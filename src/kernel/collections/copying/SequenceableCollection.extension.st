Extension { #name : 'SequenceableCollection' }

{ #category : 'copying' }
SequenceableCollection >> , aCollection [
	"Answer these elements followed by those of aCollection."
	"#(4 5) , #(6) >>> #(4 5 6)"

	^ self copyReplaceFrom: self size + 1 to: self size with: aCollection
]

{ #category : 'copying' }
SequenceableCollection >> allButFirst [
	"Answer a copy without the first element."
	"'abc' allButFirst >>> 'bc'"

	^ self allButFirst: 1
]

{ #category : 'copying' }
SequenceableCollection >> allButFirst: count [
	"Answer a copy without the first count elements."

	^ self copyFrom: count + 1 to: self size
]

{ #category : 'copying' }
SequenceableCollection >> allButLast [
	"Answer a copy without the last element."

	^ self allButLast: 1
]

{ #category : 'copying' }
SequenceableCollection >> allButLast: count [
	"Answer a copy without the last count elements."

	^ self copyFrom: 1 to: self size - count
]

{ #category : 'copying' }
SequenceableCollection >> copyAfter: anObject [
	"Answer the elements after the first one that equals anObject, or none if it is absent."
	"('a.b.c' copyAfter: $.) >>> 'b.c'"

	^ self allButFirst: (self indexOf: anObject ifAbsent: [ self size ])
]

{ #category : 'copying' }
SequenceableCollection >> copyAfterLast: anObject [
	"Answer the elements after the last one that equals anObject, or none if it is absent."

	^ self allButFirst: (self lastIndexOf: anObject ifAbsent: [ self size ])
]

{ #category : 'copying' }
SequenceableCollection >> copyEmpty [
	"Answer a like collection without elements."

	^ self species new: 0
]

{ #category : 'copying' }
SequenceableCollection >> copyFrom: start to: stop [
	"Answer the elements from start to stop."
	"('banana' copyFrom: 2 to: 4) >>> 'ana'"

	| count |
	count := stop - start + 1.
	^ (self resultOfSize: count) replaceFrom: 1 to: count with: self startingAt: start
]

{ #category : 'copying' }
SequenceableCollection >> copyReplaceAll: old with: new [
	"Answer a copy with each occurrence of the sequence old replaced by new."
	"('banana' copyReplaceAll: 'an' with: '_') >>> 'b__a'"

	^ self copyReplaceAll: old with: new where: [ :index | true ]
]

{ #category : 'copying' }
SequenceableCollection >> copyReplaceFrom: start to: stop with: aCollection [
	"Answer a copy with start to stop replaced by aCollection; a stop of start - 1 inserts."

	| inserted end size |
	inserted := aCollection isSequenceable ifTrue: [ aCollection ] ifFalse: [ aCollection asArray ].
	end := start + inserted size - 1.
	size := end + self size - stop.
	^ (self resultOfSize: size)
		replaceFrom: 1 to: start - 1 with: self startingAt: 1;
		replaceFrom: start to: end with: inserted startingAt: 1;
		replaceFrom: end + 1 to: size with: self startingAt: stop + 1;
		yourself
]

{ #category : 'copying' }
SequenceableCollection >> copyUpThrough: anObject [
	"Answer the elements up to and including the first that equals anObject, or all if it is absent."

	^ self first: (self indexOf: anObject ifAbsent: [ ^ self copy ])
]

{ #category : 'copying' }
SequenceableCollection >> copyUpTo: anObject [
	"Answer the elements before the first that equals anObject, or all if it is absent."
	"('a.b.c' copyUpTo: $.) >>> 'a'"

	^ self first: (self indexOf: anObject ifAbsent: [ ^ self copy ]) - 1
]

{ #category : 'copying' }
SequenceableCollection >> copyUpToLast: anObject [
	"Answer the elements before the last that equals anObject, or all if it is absent."

	^ self first: (self lastIndexOf: anObject ifAbsent: [ ^ self copy ]) - 1
]

{ #category : 'copying' }
SequenceableCollection >> copyWith: anObject [
	"Answer a copy with anObject at the end."
	"(#(4 5) copyWith: 6) >>> #(4 5 6)"

	^ (self grownBy: 1) at: self size + 1 put: anObject; yourself
]

{ #category : 'copying' }
SequenceableCollection >> copyWithFirst: anObject [
	"Answer a copy with anObject at the front."

	^ self copyReplaceFrom: 1 to: 0 with: { anObject }
]

{ #category : 'copying' }
SequenceableCollection >> copyWithoutFirst [
	"Answer a copy without the first element."

	^ self allButFirst
]

{ #category : 'copying' }
SequenceableCollection >> copyWithoutIndex: index [
	"Answer a copy without the element at index."

	^ self copyReplaceFrom: index to: index with: #()
]

{ #category : 'copying' }
SequenceableCollection >> difference: aCollection [
	"Answer the elements that aCollection lacks, in their order."
	"(#(6 4 5) difference: #(4)) >>> #(6 5)"

	^ self copyWithoutAll: (aCollection size > 8 ifTrue: [ aCollection asSet ] ifFalse: [ aCollection ])
]

{ #category : 'copying' }
SequenceableCollection >> first: count [
	"Answer the first count elements."

	^ self copyFrom: 1 to: count
]

{ #category : 'copying' }
SequenceableCollection >> forceTo: size paddingStartWith: anObject [
	"Answer a copy of just that size, cut at the end or padded at the start."

	| padding |
	padding := size - self size max: 0.
	^ self resultOfSize: size by: [ :i | i <= padding ifTrue: [ anObject ] ifFalse: [ self at: i - padding ] ]
]

{ #category : 'copying' }
SequenceableCollection >> forceTo: size paddingWith: anObject [
	"Answer a copy of just that size, cut or padded at the end."

	^ self resultOfSize: size by: [ :i | i <= self size ifTrue: [ self at: i ] ifFalse: [ anObject ] ]
]

{ #category : 'copying' }
SequenceableCollection >> grownBy: count [
	"Answer a copy with count default elements at the end."

	^ (self resultOfSize: self size + count) replaceFrom: 1 to: self size with: self startingAt: 1
]

{ #category : 'copying' }
SequenceableCollection >> last: count [
	"Answer the last count elements."

	^ self allButFirst: self size - count
]

{ #category : 'copying' }
SequenceableCollection >> reverse [
	"Answer a copy in the opposite order; the receiver does not change."

	^ self reversed
]

{ #category : 'copying' }
SequenceableCollection >> reversed [
	"Answer a copy in the opposite order."
	"'abc' reversed >>> 'cba'"

	| size result |
	size := self size.
	result := self resultOfSize: size.
	1 to: size do: [ :i | result at: i put: (self at: size + 1 - i) ].
	^ result
]

{ #category : 'copying' }
SequenceableCollection >> shuffled [
	"Answer a copy in a random order."

	^ self shuffledBy: SharedRandom globalGenerator
]

{ #category : 'copying' }
SequenceableCollection >> shuffledBy: aGenerator [
	"Answer a copy in an order chosen by the random number generator."

	^ self changeableCopy shuffleBy: aGenerator
]

{ #category : 'copying' }
SequenceableCollection >> takeFirst: count [
	"Answer the first count elements, or all if there are fewer."

	^ self first: (count min: self size)
]

{ #category : 'copying' }
SequenceableCollection >> truncatedToSize: size [
	"Answer the first size elements, or the receiver if it is no longer than that."

	^ self size > size ifTrue: [ self first: size ] ifFalse: [ self ]
]

{ #category : 'private' }
SequenceableCollection >> changeableCopy [

	^ self grownBy: 0
]

{ #category : 'private' }
SequenceableCollection >> copyReplaceAll: old with: new where: indexBlock [

	| stream copied index |
	stream := WriteStream on: (self resultOfSize: self size).
	copied := 0.
	index := 1.
	[ (index := self indexOfSubCollection: old startingAt: index) > 0 ] whileTrue: [
		(indexBlock value: index)
			ifTrue: [
				stream next: index - 1 - copied putAll: self startingAt: copied + 1; nextPutAll: new.
				index := index + old size.
				copied := index - 1 ]
			ifFalse: [ index := index + 1 ] ].
	stream next: self size - copied putAll: self startingAt: copied + 1.
	^ stream contents
]
