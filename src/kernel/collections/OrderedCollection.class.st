"
A sequence that grows and shrinks cheaply at both ends. Its elements are those of array from firstIndex to lastIndex.
"
Class {
	#name : 'OrderedCollection',
	#superclass : 'SequenceableCollection',
	#instVars : [ 'array', 'firstIndex', 'lastIndex' ],
	#package : 'Kernel'
}

{ #category : 'instance creation' }
OrderedCollection class >> arrayType [
	"Answer the class of the array that holds the elements."

	^ Array
]

{ #category : 'instance creation' }
OrderedCollection class >> new [
	"Answer an empty collection."

	^ self new: 10
]

{ #category : 'instance creation' }
OrderedCollection class >> new: capacity [
	"Answer an empty collection with room for capacity elements."

	^ self basicNew setCollection: (self arrayType new: capacity); yourself
]

{ #category : 'instance creation' }
OrderedCollection class >> new: size withAll: anObject [
	"Answer a collection of size elements that are all anObject."

	^ (self new: 0) setContents: (self arrayType new: size withAll: anObject)
]

{ #category : 'instance creation' }
OrderedCollection class >> ofSize: size [
	"Answer a collection of size nils."

	^ (self new: size) occupyAll
]

{ #category : 'instance creation' }
OrderedCollection class >> streamSpecies [
	"Answer the class that a stream should buffer elements in for this one."

	^ Array
]

{ #category : 'accessing' }
OrderedCollection >> at: index [
	"Answer the element at index."

	| slot |
	slot := index + firstIndex - 1.
	(slot < firstIndex or: [ slot > lastIndex ]) ifTrue: [ ^ self errorIndex: index ].
	^ array at: slot
]

{ #category : 'accessing' }
OrderedCollection >> at: index ifAbsentPut: aBlock [
	"Answer the element at index; if it is nil or past the end, store aBlock's value there first."

	[ self size < index ] whileTrue: [ self addLast: nil ].
	^ (self at: index) ifNil: [ self at: index put: aBlock value ]
]

{ #category : 'accessing' }
OrderedCollection >> at: index put: anObject [
	"Replace the element at index, and answer anObject."

	| slot |
	slot := index + firstIndex - 1.
	(slot < firstIndex or: [ slot > lastIndex ]) ifTrue: [ ^ self errorIndex: index ].
	^ array at: slot put: anObject
]

{ #category : 'accessing' }
OrderedCollection >> capacity [
	"Answer how many elements fit before the collection has to grow."

	^ array size
]

{ #category : 'accessing' }
OrderedCollection >> size [
	"Answer the number of elements."

	^ lastIndex - firstIndex + 1
]

{ #category : 'adding' }
OrderedCollection >> add: anObject [
	"Add anObject at the end, and answer it."

	^ self addLast: anObject
]

{ #category : 'adding' }
OrderedCollection >> add: anObject after: anElement [
	"Insert anObject after the first element that equals anElement, and answer it."

	^ self insert: anObject before: (self find: anElement) + 1
]

{ #category : 'adding' }
OrderedCollection >> add: anObject afterIndex: index [
	"Insert anObject after index, which may be 0, and answer it."

	^ self add: anObject beforeIndex: index + 1
]

{ #category : 'adding' }
OrderedCollection >> add: anObject before: anElement [
	"Insert anObject before the first element that equals anElement, and answer it."

	^ self insert: anObject before: (self find: anElement)
]

{ #category : 'adding' }
OrderedCollection >> add: anObject beforeIndex: index [
	"Insert anObject so that it has that index, and answer it."

	(index between: 1 and: self size + 1) ifFalse: [ ^ self errorIndex: index ].
	^ self insert: anObject before: firstIndex + index - 1
]

{ #category : 'adding' }
OrderedCollection >> addAll: aCollection [
	"Add the elements of aCollection at the end, and answer aCollection."

	^ self addAllLast: aCollection
]

{ #category : 'adding' }
OrderedCollection >> addAllFirst: aSequence [
	"Add the elements of aSequence at the front, in their order, and answer aSequence."

	aSequence asArray reverseDo: [ :each | self addFirst: each ].
	^ aSequence
]

{ #category : 'adding' }
OrderedCollection >> addAllFirstUnlessAlreadyPresent: aSequence [
	"Add at the front the elements of aSequence that are not here yet, and answer aSequence."

	aSequence reverseDo: [ :each | (self includes: each) ifFalse: [ self addFirst: each ] ].
	^ aSequence
]

{ #category : 'adding' }
OrderedCollection >> addAllLast: aCollection [
	"Add the elements of aCollection at the end, and answer aCollection."

	(aCollection == self ifTrue: [ self asArray ] ifFalse: [ aCollection ]) do: [ :each | self addLast: each ].
	^ aCollection
]

{ #category : 'adding' }
OrderedCollection >> addFirst: anObject [
	"Add anObject at the front, and answer it."

	firstIndex = 1 ifTrue: [ self makeRoomAtFirst ].
	^ array at: (firstIndex := firstIndex - 1) put: anObject
]

{ #category : 'adding' }
OrderedCollection >> addLast: anObject [
	"Add anObject at the end, and answer it."

	lastIndex = array size ifTrue: [ self makeRoomAtLast ].
	^ array at: (lastIndex := lastIndex + 1) put: anObject
]

{ #category : 'removing' }
OrderedCollection >> remove: anObject ifAbsent: absentBlock [
	"Remove the first element that equals anObject and answer it, or answer the value of absentBlock."

	firstIndex to: lastIndex do: [ :slot |
		anObject = (array at: slot) ifTrue: [
			self removeIndex: slot.
			^ anObject ] ].
	^ absentBlock value
]

{ #category : 'removing' }
OrderedCollection >> removeAll [
	"Remove every element."

	self setCollection: (array class new: (array size min: 10))
]

{ #category : 'removing' }
OrderedCollection >> removeAllSuchThat: aBlock [
	"Remove the elements that satisfy aBlock."

	self setContents: (array class withAll: (self asArray reject: aBlock))
]

{ #category : 'removing' }
OrderedCollection >> removeAt: index [
	"Remove the element at index, and answer it."

	| removed |
	removed := self at: index.
	self removeIndex: firstIndex + index - 1.
	^ removed
]

{ #category : 'removing' }
OrderedCollection >> removeDuplicates [
	"Remove each element that equals an earlier one."

	| seen |
	seen := Set new.
	self removeAllSuchThat: [ :each | (seen includes: each) or: [ seen add: each. false ] ]
]

{ #category : 'removing' }
OrderedCollection >> removeFirst [
	"Remove the first element, and answer it."

	| removed |
	lastIndex < firstIndex ifTrue: [ ^ self errorEmptyCollection ].
	removed := array at: firstIndex.
	array at: firstIndex put: nil.
	firstIndex := firstIndex + 1.
	^ removed
]

{ #category : 'removing' }
OrderedCollection >> removeFirst: count [
	"Remove the first count elements, and answer an Array of them."

	^ (1 to: count) collect: [ :i | self removeFirst ]
]

{ #category : 'removing' }
OrderedCollection >> removeLast [
	"Remove the last element, and answer it."

	| removed |
	lastIndex < firstIndex ifTrue: [ ^ self errorEmptyCollection ].
	removed := array at: lastIndex.
	array at: lastIndex put: nil.
	lastIndex := lastIndex - 1.
	^ removed
]

{ #category : 'removing' }
OrderedCollection >> removeLast: count [
	"Remove the last count elements, and answer an Array of them in their order."

	^ ((1 to: count) collect: [ :i | self removeLast ]) reversed
]

{ #category : 'removing' }
OrderedCollection >> reset [
	"Forget every element, and keep the room that they took."

	firstIndex := 1.
	lastIndex := 0
]

{ #category : 'enumerating' }
OrderedCollection >> collect: aBlock from: start to: stop [
	"Answer what aBlock answers for each element from start to stop."

	self ensureBoundsFrom: start to: stop.
	^ super collect: aBlock from: start to: stop
]

{ #category : 'enumerating' }
OrderedCollection >> collect: aBlock [
	"Answer a like collection of what aBlock answers for each element."

	| mapped |
	mapped := self speciesForTransform new: self size.
	firstIndex to: lastIndex do: [ :slot | mapped addLast: (aBlock value: (array at: slot)) ].
	^ mapped
]

{ #category : 'enumerating' }
OrderedCollection >> do: aBlock [
	"Evaluate aBlock with each element, first to last, including those that it adds."

	| slot |
	slot := firstIndex - 1.
	[ (slot := slot + 1) <= lastIndex ] whileTrue: [ aBlock value: (array at: slot) ]
]

{ #category : 'enumerating' }
OrderedCollection >> select: aBlock [
	"Answer a like collection of the elements that satisfy aBlock."

	| kept |
	kept := self copyEmpty.
	firstIndex to: lastIndex do: [ :slot |
		| element |
		element := array at: slot.
		(aBlock value: element) ifTrue: [ kept addNoSort: element ] ].
	^ kept
]

{ #category : 'copying' }
OrderedCollection >> copyEmpty [
	"Answer a like collection without elements."

	^ self species new
]

{ #category : 'copying' }
OrderedCollection >> copyFrom: start to: stop [
	"Answer the elements from start to stop."

	start > stop ifTrue: [ ^ self copyEmpty ].
	self ensureBoundsFrom: start to: stop.
	^ self shallowCopy setContents: (array copyFrom: firstIndex + start - 1 to: firstIndex + stop - 1)
]

{ #category : 'copying' }
OrderedCollection >> copyReplaceFrom: start to: stop with: aCollection [
	"Answer a copy with start to stop replaced by aCollection; a start past the end appends."

	| from |
	stop < (start - 1) ifTrue: [ ^ self errorOutOfBounds ].
	from := (start max: 1) min: self size + 1.
	^ self copyEmpty addAll: (self asArray copyReplaceFrom: from to: ((stop max: 0) min: self size) with: aCollection); yourself
]

{ #category : 'copying' }
OrderedCollection >> copyWith: anObject [
	"Answer a copy with anObject added."

	^ self copy add: anObject; yourself
]

{ #category : 'copying' }
OrderedCollection >> postCopy [
	"Give the copy an array of its own."

	array := array copy
]

{ #category : 'converting' }
OrderedCollection >> asNewArray [
	"Answer an Array of the elements."

	^ (Array new: self size) replaceFrom: 1 to: self size with: array startingAt: firstIndex
]

{ #category : 'converting' }
OrderedCollection >> asOrderedCollection [
	"Answer the receiver, or a plain OrderedCollection for an instance of a subclass."

	^ self class == OrderedCollection ifTrue: [ self ] ifFalse: [ super asOrderedCollection ]
]

{ #category : 'sorting' }
OrderedCollection >> sort: aSortBlock [
	"Put the elements in the order of aSortBlock, which says whether its first argument may come first."

	array mergeSortFrom: firstIndex to: lastIndex by: aSortBlock
]

{ #category : 'testing' }
OrderedCollection >> isEmpty [
	"Answer whether there are no elements."

	^ lastIndex < firstIndex
]

{ #category : 'capacity' }
OrderedCollection >> compact [
	"Give up the unused room at the end."

	array := array first: lastIndex
]

{ #category : 'private' }
OrderedCollection >> addNoSort: anObject [

	^ self addLast: anObject
]

{ #category : 'private' }
OrderedCollection >> growAtFirst [

	| size |
	size := array size * 2 max: 1.
	self moveTo: firstIndex + size - array size capacity: size
]

{ #category : 'private' }
OrderedCollection >> growAtLast [

	self moveTo: firstIndex capacity: (array size * 2 max: 1)
]

{ #category : 'private' }
OrderedCollection >> insert: anObject before: slot [

	| offset |
	offset := slot - firstIndex.
	lastIndex = array size ifTrue: [ self makeRoomAtLast ].
	lastIndex := lastIndex + 1.
	array replaceFrom: firstIndex + offset + 1 to: lastIndex with: array startingAt: firstIndex + offset.
	^ array at: firstIndex + offset put: anObject
]

{ #category : 'private' }
OrderedCollection >> makeRoomAtFirst [

	self size * 2 >= array size
		ifTrue: [ self growAtFirst ]
		ifFalse: [ self moveTo: array size - self size + 1 // 2 + 1 capacity: array size ]
]

{ #category : 'private' }
OrderedCollection >> makeRoomAtLast [

	self size * 2 >= array size
		ifTrue: [ self growAtLast ]
		ifFalse: [ self moveTo: 1 capacity: array size ]
]

{ #category : 'private' }
OrderedCollection >> moveTo: start capacity: capacity [

	| end |
	end := start + self size - 1.
	array := (array class new: capacity) replaceFrom: start to: end with: array startingAt: firstIndex.
	firstIndex := start.
	lastIndex := end
]

{ #category : 'private' }
OrderedCollection >> occupyAll [

	lastIndex := array size
]

{ #category : 'private' }
OrderedCollection >> removeIndex: slot [

	array replaceFrom: slot to: lastIndex - 1 with: array startingAt: slot + 1.
	array at: lastIndex put: nil.
	lastIndex := lastIndex - 1
]

{ #category : 'private' }
OrderedCollection >> resetTo: slot [

	firstIndex := slot.
	lastIndex := slot - 1
]

{ #category : 'private' }
OrderedCollection >> resultOfSize: size [

	^ self speciesForTransform ofSize: size
]

{ #category : 'private' }
OrderedCollection >> setCollection: anArray [

	array := anArray.
	self reset
]

{ #category : 'private' }
OrderedCollection >> setContents: anArray [

	self setCollection: anArray; occupyAll
]

{ #category : 'private' }
OrderedCollection >> speciesForTransform [

	^ self species
]

{ #category : 'private' }
OrderedCollection >> ensureBoundsFrom: start to: stop [

	start < 1 ifTrue: [ ^ self errorIndex: start ].
	stop > self size ifTrue: [ ^ self errorIndex: stop ]
]

{ #category : 'private' }
OrderedCollection >> find: anElement [
	"The slot of array that holds anElement."

	^ firstIndex - 1 + (self indexOf: anElement ifAbsent: [ self errorNotFound: anElement ])
]
