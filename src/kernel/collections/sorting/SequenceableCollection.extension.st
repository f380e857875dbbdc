Extension { #name : 'SequenceableCollection' }

{ #category : 'sorting' }
SequenceableCollection >> isSorted [
	"Answer whether no element is greater than the next."

	^ self isSortedBy: [ :a :b | a <= b ]
]

{ #category : 'sorting' }
SequenceableCollection >> isSortedBy: aSortBlock [
	"Answer whether aSortBlock allows each element before the next."

	self overlappingPairsDo: [ :a :b | (aSortBlock value: a value: b) ifFalse: [ ^ false ] ].
	^ true
]

{ #category : 'sorting' }
SequenceableCollection >> mergeSortFrom: start to: stop by: aSortBlock [
	"Sort the elements from start to stop in place; nil means smallest first."

	| sorted |
	start >= stop ifTrue: [ ^ self ].
	sorted := (Array new: stop - start + 1) replaceFrom: 1 to: stop - start + 1 with: self startingAt: start.
	self replaceFrom: start to: stop with: (sorted sort: aSortBlock) startingAt: 1
]

{ #category : 'sorting' }
SequenceableCollection >> sort [
	"Put the elements in order, smallest first."

	^ self sort: nil
]

{ #category : 'sorting' }
SequenceableCollection >> sort: aSortBlock [
	"Put the elements in the order of aSortBlock, which says whether its first argument may come first."
	"({ 5. 4. 6 } sort: [ :a :b | a >= b ]) >>> #(6 5 4)"

	self mergeSortFrom: 1 to: self size by: aSortBlock
]

{ #category : 'sorting' }
SequenceableCollection >> sorted: aSortBlock [
	"Answer a copy in the order of aSortBlock, which says whether its first argument may come first."
	"(#(5 4 6) sorted: [ :a :b | a >= b ]) >>> #(6 5 4)"

	^ self copy sort: aSortBlock
]
