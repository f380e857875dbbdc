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

	position = 0 ifTrue: [ ^ self error: 'CannotGoBack' ].
	self skip: -1.
	^ self peek
]

{ #category : 'reading' }
PositionableStream >> next: count [
	"Answer the next count elements, or as many as are left."
	"('abc' readStream next: 2) >>> 'ab'"

	| buffer |
	buffer := self collectionSpecies ofSize: count.
	^ self next: count into: buffer
]

{ #category : 'reading' }
PositionableStream >> next: count into: buffer [
	"Read count elements into buffer and answer it, or a shorter copy if they run out."

	^ self next: count into: buffer startingAt: 1
]

{ #category : 'reading' }
PositionableStream >> next: count into: buffer startingAt: start [
	"Read count elements into buffer from start on and answer it, or a shorter copy if they run out."

	| read |
	read := self readInto: buffer startingAt: start count: count.
	^ read = count ifTrue: [ buffer ] ifFalse: [ buffer first: start + read - 1 ]
]

{ #category : 'reading' }
PositionableStream >> nextDelimited: terminator [
	"Answer the elements up to terminator, where a doubled one stands for itself."

	^ self collectionSpecies streamContents: [ :out |
		self peekFor: terminator.
		[ out nextPutAll: (self upTo: terminator). self peekFor: terminator ] whileTrue: [ out nextPut: terminator ] ]
]

{ #category : 'reading' }
PositionableStream >> nextInto: buffer [
	"Fill buffer and answer it, or a shorter copy if the elements run out."

	^ self nextInto: buffer startingAt: 1
]

{ #category : 'reading' }
PositionableStream >> nextInto: buffer startingAt: start [
	"Fill buffer from start on and answer it, or a shorter copy if the elements run out."

	^ self next: buffer size - start + 1 into: buffer startingAt: start
]

{ #category : 'reading' }
PositionableStream >> nextLine [
	"Answer the next line without its CR, LF or CRLF, or nil at the end."

	self atEnd ifTrue: [ ^ nil ].
	^ self upToAnyOf: String crlf do: [ :ending | ending = Character cr ifTrue: [ self peekFor: Character lf ] ]
]

{ #category : 'reading' }
PositionableStream >> oldBack [
	"Step back over one element, and answer the one before that."

	self skip: -1.
	^ self peekBack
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
	"Answer the element just read, or nil at the start."

	^ collection at: position ifAbsent: nil
]

{ #category : 'reading' }
PositionableStream >> peekFor: anObject [
	"Skip anObject and answer true if it comes next; otherwise answer false."

	(self atEnd or: [ self peek ~= anObject ]) ifTrue: [ ^ false ].
	self next.
	^ true
]

{ #category : 'reading' }
PositionableStream >> readInto: buffer startingAt: start count: count [
	"Read up to count elements into buffer from start on, and answer how many there were."

	| read |
	read := 0.
	[ read < count and: [ self atEnd not ] ] whileTrue: [
		buffer at: start + read put: self next.
		read := read + 1 ].
	^ read
]

{ #category : 'reading' }
PositionableStream >> upTo: anObject [
	"Answer the elements before the next anObject, which is skipped, or all that are left."
	"('a,b' readStream upTo: $,) >>> 'a'"

	^ self upToSatisfying: [ :each | each = anObject ] do: [ :found | nil ]
]

{ #category : 'reading' }
PositionableStream >> upToAll: aSequence [
	"Answer the elements before the next occurrence of aSequence, which is skipped, or all that are left."

	| start found passed |
	start := self position.
	found := self match: aSequence.
	passed := self position - start.
	self position: start.
	found ifFalse: [ ^ self next: passed ].
	passed := self next: passed - aSequence size.
	self skip: aSequence size.
	^ passed
]

{ #category : 'reading' }
PositionableStream >> upToAny: aCollection [
	"Answer the elements before the next one that aCollection includes, which is skipped."

	^ self upToAnyOf: aCollection
]

{ #category : 'reading' }
PositionableStream >> upToAnyOf: aCollection [
	"Answer the elements before the next one that aCollection includes, which is skipped."

	^ self upToAnyOf: aCollection do: [ :found | nil ]
]

{ #category : 'reading' }
PositionableStream >> upToAnyOf: aCollection do: aBlock [
	"Answer the elements before the next one that aCollection includes, and evaluate aBlock with that one."

	^ self upToSatisfying: [ :each | aCollection includes: each ] do: aBlock
]

{ #category : 'reading' }
PositionableStream >> upToEnd [
	"Answer the remaining elements."

	^ self upToSatisfying: [ :each | false ] do: nil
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
PositionableStream >> match: aSequence [
	"Move past the next occurrence of aSequence, or to the end, and answer whether there is one."

	[ self nextMatchAll: aSequence ] whileFalse: [
		self atEnd ifTrue: [ ^ false ].
		self next ].
	^ true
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
	"Answer the index at which aSequence next occurs, or the value of absentBlock."

	^ (self match: aSequence) ifTrue: [ self position - aSequence size + 1 ] ifFalse: [ absentBlock value ]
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
PositionableStream >> skipSeparators [
	"Move past white space."

	[ self atEnd not and: [ self peek isSeparator ] ] whileTrue: [ self next ]
]

{ #category : 'positioning' }
PositionableStream >> skipSeparatorsAndPeekNext [
	"Move past white space, and answer the next element without reading it."

	^ self skipSeparators; peek
]

{ #category : 'positioning' }
PositionableStream >> skipTo: anObject [
	"Move past the next anObject, or to the end, and answer whether there is one."

	self do: [ :each | each = anObject ifTrue: [ ^ true ] ].
	^ false
]

{ #category : 'private' }
PositionableStream >> on: aSequence [

	collection := aSequence.
	readLimit := aSequence size.
	position := 0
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

{ #category : 'private' }
PositionableStream >> upToSatisfying: testBlock do: foundBlock [

	^ self collectionSpecies streamContents: [ :out |
		| element stopped |
		stopped := false.
		[ stopped or: [ self atEnd ] ] whileFalse: [
			(stopped := testBlock value: (element := self next))
				ifTrue: [ foundBlock value: element ]
				ifFalse: [ out nextPut: element ] ] ]
]
