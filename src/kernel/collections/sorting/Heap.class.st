"
A priority queue: the first element by the sort block is at hand, and adding or removing one takes logarithmic time.
"
Class {
	#name : 'Heap',
	#superclass : 'Collection',
	#instVars : [ 'array', 'tally', 'sortBlock', 'indexUpdateBlock' ],
	#package : 'Kernel'
}

{ #category : 'instance creation' }
Heap class >> defaultSortBlock [
	"Answer the order of a heap without a sort block."

	^ [ :a :b | a <= b ]
]

{ #category : 'instance creation' }
Heap class >> new [
	"Answer an empty heap, smallest first."

	^ self new: 10
]

{ #category : 'instance creation' }
Heap class >> new: capacity [
	"Answer an empty heap with room for capacity elements."

	^ self basicNew initialize; setCollection: (Array new: capacity) tally: 0; yourself
]

{ #category : 'instance creation' }
Heap class >> sortBlock: aSortBlock [
	"Answer an empty heap in the order of aSortBlock."

	^ self new sortBlock: aSortBlock
]

{ #category : 'instance creation' }
Heap class >> withAll: aCollection [
	"Answer a heap of the elements of aCollection, smallest first."

	^ self withAll: aCollection sortBlock: nil
]

{ #category : 'instance creation' }
Heap class >> withAll: aCollection sortBlock: aSortBlock [
	"Answer a heap of the elements of aCollection, in the order of aSortBlock."

	^ self new setCollection: aCollection asNewArray tally: aCollection size; sortBlock: aSortBlock
]

{ #category : 'accessing' }
Heap >> at: index [
	"Answer the element at that place in the tree, where 1 is the first."

	(index between: 1 and: tally) ifFalse: [ ^ self errorSubscriptBounds: index ].
	^ array at: index
]

{ #category : 'accessing' }
Heap >> at: index put: anObject [
	"Refuse: the order decides where elements go."

	^ self shouldNotImplement
]

{ #category : 'accessing' }
Heap >> first [
	"Answer the element that comes before all others."
	"(Heap withAll: #(5 4 6)) first >>> 4"

	^ self at: 1
]

{ #category : 'accessing' }
Heap >> indexUpdateBlock: aBlock [
	"Evaluate aBlock with an element and its index whenever one is moved."

	indexUpdateBlock := aBlock
]

{ #category : 'accessing' }
Heap >> size [
	"Answer the number of elements."

	^ tally
]

{ #category : 'accessing' }
Heap >> sortBlock [
	"Answer the block that orders the elements, or nil for smallest first."

	^ sortBlock
]

{ #category : 'accessing' }
Heap >> sortBlock: aSortBlock [
	"Order the elements by aSortBlock from now on."

	sortBlock := aSortBlock.
	self reSort
]

{ #category : 'adding' }
Heap >> add: anObject [
	"Add anObject, and answer it."

	tally = array size ifTrue: [ array := array grownBy: tally + 4 ].
	array at: (tally := tally + 1) put: anObject.
	self upHeap: tally.
	^ anObject
]

{ #category : 'removing' }
Heap >> remove: anObject ifAbsent: absentBlock [
	"Remove an element that equals anObject and answer it, or answer the value of absentBlock."

	^ self privateRemoveAt: ((1 to: tally) detect: [ :i | (array at: i) = anObject ] ifNone: [ ^ absentBlock value ])
]

{ #category : 'removing' }
Heap >> removeAll [
	"Remove every element."

	self setCollection: (Array new: 10) tally: 0
]

{ #category : 'removing' }
Heap >> removeFirst [
	"Remove the element that comes before all others, and answer it."

	tally = 0 ifTrue: [ ^ self errorEmptyCollection ].
	^ self privateRemoveAt: 1
]

{ #category : 'removing' }
Heap >> removeFirstOrNil [
	"Remove the element that comes before all others and answer it, or nil if there is none."

	^ tally = 0 ifFalse: [ self removeFirst ]
]

{ #category : 'enumerating' }
Heap >> collect: aBlock [
	"Answer an Array of what aBlock answers for each element."

	^ self asArray collect: aBlock
]

{ #category : 'enumerating' }
Heap >> do: aBlock [
	"Evaluate aBlock with each element, in the order of the tree rather than sorted."

	array from: 1 to: tally do: aBlock
]

{ #category : 'sorting' }
Heap >> fullySort [
	"Sort the elements completely, so that do: visits them in order."

	array mergeSortFrom: 1 to: tally by: sortBlock.
	1 to: tally do: [ :i | self place: (array at: i) at: i ]
]

{ #category : 'sorting' }
Heap >> isSorted [
	"Answer whether do: visits the elements smallest first."

	^ self asArray isSorted
]

{ #category : 'sorting' }
Heap >> isSortedBy: aSortBlock [
	"Answer whether do: visits the elements in the order of aSortBlock."

	^ self asArray isSortedBy: aSortBlock
]

{ #category : 'sorting' }
Heap >> reSort [
	"Restore the order after the elements have changed."

	tally to: 1 by: -1 do: [ :i | self downHeap: i ]
]

{ #category : 'sorting' }
Heap >> sort [
	"Sort the elements completely, smallest first."

	self sort: nil
]

{ #category : 'sorting' }
Heap >> sort: aSortBlock [
	"Sort the elements completely, and order them by aSortBlock from now on."

	sortBlock := aSortBlock.
	self fullySort
]

{ #category : 'sorting' }
Heap >> sorted: aSortBlock [
	"Answer a copy that is completely sorted by aSortBlock."

	^ self copy indexUpdateBlock: nil; sort: aSortBlock
]

{ #category : 'sorting' }
Heap >> sorts: anElement before: another [
	"Answer whether anElement may come before another."

	^ sortBlock == nil ifTrue: [ anElement <= another ] ifFalse: [ sortBlock value: anElement value: another ]
]

{ #category : 'comparing' }
Heap >> = anObject [
	"Answer whether anObject is a heap with the same sort block and equal elements."

	^ anObject isHeap and: [ sortBlock = anObject sortBlock and: [ self asBag = anObject asBag ] ]
]

{ #category : 'comparing' }
Heap >> hash [
	"Answer a hash that does not depend on the order of the elements."

	^ super hash
]

{ #category : 'copying' }
Heap >> copyEmpty [
	"Answer an empty heap with the same sort block."

	^ self class sortBlock: sortBlock
]

{ #category : 'copying' }
Heap >> postCopy [
	"Give the copy an array of its own."

	array := array copy
]

{ #category : 'testing' }
Heap >> isHeap [
	"Answer true: this is a heap."

	^ true
]

{ #category : 'capacity' }
Heap >> trim [
	"Give up the unused room."

	array := array first: tally
]

{ #category : 'private' }
Heap >> array [

	^ array
]

{ #category : 'private' }
Heap >> downHeap: start [

	| sinking hole child |
	sinking := array at: (hole := start).
	[
		child := hole * 2.
		(child < tally and: [ self sorts: (array at: child + 1) before: (array at: child) ]) ifTrue: [ child := child + 1 ].
		child > tally or: [ self sorts: sinking before: (array at: child) ] ] whileFalse: [
		self place: (array at: child) at: hole.
		hole := child ].
	self place: sinking at: hole
]

{ #category : 'private' }
Heap >> place: anElement at: index [

	array at: index put: anElement.
	indexUpdateBlock ifNotNil: [ indexUpdateBlock value: anElement value: index ]
]

{ #category : 'private' }
Heap >> privateRemoveAt: index [

	| removed |
	removed := array at: index.
	array at: index put: (array at: tally); at: tally put: nil.
	(tally := tally - 1) >= index ifTrue: [ self downHeap: index; upHeap: index ].
	^ removed
]

{ #category : 'private' }
Heap >> setCollection: anArray tally: count [

	array := anArray.
	tally := count
]

{ #category : 'private' }
Heap >> upHeap: start [

	| rising hole |
	rising := array at: (hole := start).
	[ hole > 1 and: [ self sorts: rising before: (array at: (hole bitShift: -1)) ] ] whileTrue: [
		self place: (array at: (hole bitShift: -1)) at: hole.
		hole := hole bitShift: -1 ].
	self place: rising at: hole
]
