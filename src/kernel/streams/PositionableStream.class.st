"
A stream over a sequence. Its position counts the elements before it, and reading ends at readLimit.
"
Class {
	#name : 'PositionableStream',
	#superclass : 'Stream',
	#instVars : [ 'collection', 'position', 'readLimit' ],
	#package : 'Kernel'
}

{ #category : 'instance creation' }
PositionableStream class >> on: aSequence [
	"Answer a stream at the start of aSequence."

	^ self basicNew on: aSequence
]

{ #category : 'instance creation' }
PositionableStream class >> on: aSequence from: start to: stop [
	"Answer a stream over the elements of aSequence from start to stop."

	^ self basicNew on: aSequence from: start to: stop
]

{ #category : 'instance creation' }
PositionableStream class >> with: aSequence do: aBlock [
	"Answer aBlock's value for a stream on aSequence."

	^ aBlock value: (self on: aSequence)
]

{ #category : 'testing' }
PositionableStream class >> isAbstract [
	"Answer whether this class only exists to be subclassed."

	^ self == PositionableStream
]

{ #category : 'testing' }
PositionableStream >> atEnd [
	"Answer whether there is nothing left to read."

	^ position >= readLimit
]

{ #category : 'testing' }
PositionableStream >> isBinary [
	"Answer whether the elements are bytes."

	^ collection class == ByteArray
]

{ #category : 'testing' }
PositionableStream >> isEmpty [
	"Answer whether the stream has no elements, read or unread."

	^ position = 0 and: [ self atEnd ]
]

{ #category : 'accessing' }
PositionableStream >> collectionSpecies [
	"Answer the class of the collections that reading answers."

	^ collection species
]

{ #category : 'accessing' }
PositionableStream >> contents [
	"Answer a copy of all the elements, wherever the position is."

	^ collection copyFrom: 1 to: readLimit
]

{ #category : 'accessing' }
PositionableStream >> contentsOfEntireFile [
	"Answer a copy of all the elements."

	^ self contents
]

{ #category : 'accessing' }
PositionableStream >> originalContents [
	"Answer the underlying collection itself."

	^ collection
]

{ #category : 'reading' }
PositionableStream >> back [
	"Step back over one element, and answer it."

	position = 0 ifTrue: [ ^ self positionError ].
	self skip: -1.
	^ self peek
]

{ #category : 'reading' }
PositionableStream >> oldBack [
	"Step back over one element, and answer the one before that."

	self skip: -1.
	^ collection at: position ifAbsent: nil
]

{ #category : 'reading' }
PositionableStream >> oldPeekBack [
	"Answer the element before the one just read, or nil."

	^ collection at: position - 1 ifAbsent: nil
]

{ #category : 'reading' }
PositionableStream >> peek [
	"Answer the next element without reading it, or nil at the end."

	| element |
	self atEnd ifTrue: [ ^ nil ].
	element := self next.
	position := position - 1.
	^ element
]

{ #category : 'reading' }
PositionableStream >> peekBack [
	"Answer the element just read; there must be one."

	^ collection at: position ifAbsent: [ self positionError ]
]

{ #category : 'reading' }
PositionableStream >> upToPosition: end [
	"Answer the elements from here to that position."

	^ self next: end - position
]

{ #category : 'positioning' }
PositionableStream >> backUpTo: aSequence [
	"Move to just after the previous occurrence of aSequence, and answer whether there is one."

	position to: aSequence size by: -1 do: [ :end |
		(collection has: aSequence at: end - aSequence size + 1) ifTrue: [
			position := end.
			^ true ] ].
	position := 0.
	^ false
]

{ #category : 'positioning' }
PositionableStream >> position [
	"Answer how many elements are before the stream's place."

	^ position
]

{ #category : 'positioning' }
PositionableStream >> position: anInteger [
	"Move to the place that has anInteger elements before it."

	(anInteger between: 0 and: readLimit) ifFalse: [ ^ self positionError ].
	position := anInteger
]

{ #category : 'positioning' }
PositionableStream >> positionOfSubCollection: aSequence [
	"Answer the index at which aSequence next occurs, or 0."

	^ self positionOfSubCollection: aSequence ifAbsent: 0
]

{ #category : 'positioning' }
PositionableStream >> positionOfSubCollection: aSequence ifAbsent: absentBlock [
	"Answer the index at which aSequence next occurs, without moving, or the value of absentBlock."

	| found |
	found := collection indexOfSubCollection: aSequence startingAt: position + 1.
	^ (found between: 1 and: readLimit - aSequence size + 1) ifTrue: [ found ] ifFalse: [ absentBlock value ]
]

{ #category : 'positioning' }
PositionableStream >> reset [
	"Move to the start."

	position := 0
]

{ #category : 'positioning' }
PositionableStream >> resetContents [
	"Forget all the elements."

	position := readLimit := 0
]

{ #category : 'positioning' }
PositionableStream >> setToEnd [
	"Move to the end."

	position := readLimit
]

{ #category : 'positioning' }
PositionableStream >> setToStart [
	"Move to the start."

	self reset
]

{ #category : 'positioning' }
PositionableStream >> skip: count [
	"Move by count elements, backward if it is negative, stopping at either end."

	self position: ((position + count min: (readLimit max: position)) max: 0)
]

{ #category : 'positioning' }
PositionableStream >> setFrom: start to: stop [
	"Read the elements from start to stop next."

	position := start - 1.
	readLimit := stop
]

{ #category : 'positioning' }
PositionableStream >> padTo: multiple put: anObject [
	"Write anObject until the position is a multiple of that number."

	self next: position negated \\ multiple put: anObject
]

{ #category : 'positioning' }
PositionableStream >> pushBack: aSequence [
	"Have aSequence read next, before what was to come."

	collection := collection copyReplaceFrom: position + 1 to: position with: aSequence.
	readLimit := readLimit + aSequence size
]

{ #category : 'private' }
PositionableStream >> on: aSequence [
	"Subclasses set up their own state in reset."

	collection := aSequence.
	readLimit := aSequence size.
	position := 0.
	self reset
]

{ #category : 'private' }
PositionableStream >> on: aSequence from: start to: stop [

	self on: aSequence.
	readLimit := stop min: aSequence size.
	position := start - 1
]

{ #category : 'private' }
PositionableStream >> positionError [

	^ self error: 'Attempt to set the position of a PositionableStream out of bounds'
]
