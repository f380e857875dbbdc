"
A collection that keeps its elements in the order of its sort block, or smallest first without one.
"
Class {
	#name : 'SortedCollection',
	#superclass : 'OrderedCollection',
	#instVars : [ 'sortBlock' ],
	#package : 'Kernel'
}

{ #category : 'instance creation' }
SortedCollection class >> sortBlock: aSortBlock [
	"Answer an empty collection that sorts by aSortBlock."

	^ self new sortBlock: aSortBlock
]

{ #category : 'instance creation' }
SortedCollection class >> sortUsing: aSortBlock [
	"Answer an empty collection that sorts by a block or a sort function."

	^ self sortBlock: aSortBlock
]

{ #category : 'accessing' }
SortedCollection >> at: index put: anObject [
	"Refuse: the order decides where elements go."

	^ self shouldNotImplement
]

{ #category : 'accessing' }
SortedCollection >> median [
	"Answer the middle element, or the mean of the two middle ones."

	| upper |
	self emptyCheck.
	upper := self size // 2 + 1.
	^ self size odd ifTrue: [ self at: upper ] ifFalse: [ (self at: upper - 1) + (self at: upper) / 2 ]
]

{ #category : 'accessing' }
SortedCollection >> sortBlock [
	"Answer the block that orders the elements, or nil for smallest first."

	^ sortBlock
]

{ #category : 'accessing' }
SortedCollection >> sortBlock: aSortBlock [
	"Order the elements by aSortBlock from now on."

	sortBlock := aSortBlock.
	self reSort
]

{ #category : 'adding' }
SortedCollection >> add: anObject [
	"Insert anObject at its place in the order, and answer it."

	^ super insert: anObject before: (self indexForInserting: anObject)
]

{ #category : 'adding' }
SortedCollection >> addAll: aCollection [
	"Insert each element of aCollection at its place, and answer aCollection."

	aCollection size * 3 <= self size ifTrue: [ ^ aCollection do: [ :each | self add: each ]; yourself ].
	aCollection asArray do: [ :each | self addNoSort: each ].
	self reSort.
	^ aCollection
]

{ #category : 'adding' }
SortedCollection >> addFirst: anObject [
	"Refuse: the order decides where elements go."

	^ self shouldNotImplement
]

{ #category : 'adding' }
SortedCollection >> addLast: anObject [
	"Refuse: the order decides where elements go."

	^ self shouldNotImplement
]

{ #category : 'comparing' }
SortedCollection >> = anObject [
	"Answer whether anObject has the same sort block and equal elements."

	^ super = anObject and: [ sortBlock = anObject sortBlock ]
]

{ #category : 'comparing' }
SortedCollection >> hash [
	"Answer a hash of the elements in order."

	^ super hash
]

{ #category : 'copying' }
SortedCollection >> copyEmpty [
	"Answer an empty collection with the same sort block."

	^ self species sortBlock: sortBlock
]

{ #category : 'sorting' }
SortedCollection >> reSort [
	"Restore the order after the elements have changed."

	super sort: sortBlock
]

{ #category : 'sorting' }
SortedCollection >> sort: aSortBlock [
	"Order the elements by aSortBlock from now on."

	self sortBlock: aSortBlock
]

{ #category : 'private' }
SortedCollection >> addNoSort: anObject [

	^ super addLast: anObject
]

{ #category : 'private' }
SortedCollection >> indexForInserting: anObject [

	| below above |
	below := firstIndex - 1.
	above := lastIndex + 1.
	[ above - below > 1 ] whileTrue: [
		| probe |
		probe := below + above bitShift: -1.
		(sortBlock ifNil: [ (array at: probe) <= anObject ] ifNotNil: [ sortBlock value: (array at: probe) value: anObject ])
			ifTrue: [ below := probe ]
			ifFalse: [ above := probe ] ].
	^ above
]

{ #category : 'private' }
SortedCollection >> insert: anObject before: slot [

	^ self shouldNotImplement
]

{ #category : 'private' }
SortedCollection >> likeWithAll: aCollection [

	^ self copyEmpty addAll: aCollection; yourself
]

{ #category : 'private' }
SortedCollection >> speciesForTransform [

	^ OrderedCollection
]
