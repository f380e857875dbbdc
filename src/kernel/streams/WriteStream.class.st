"
A stream that writes into a sequence, and replaces that with a larger one when it is full.
"
Class {
	#name : 'WriteStream',
	#superclass : 'PositionableStream',
	#instVars : [ 'writeLimit' ],
	#package : 'Kernel'
}

{ #category : 'instance creation' }
WriteStream class >> with: aSequence [
	"Answer a stream that writes after the elements of aSequence."

	^ self basicNew with: aSequence
]

{ #category : 'instance creation' }
WriteStream class >> with: aSequence from: start to: stop [
	"Answer a stream that writes after the elements of aSequence from start to stop."

	^ self with: (aSequence copyFrom: start to: stop)
]

{ #category : 'accessing' }
WriteStream >> contents [
	"Answer a copy of the elements before the position."

	self noteEnd.
	^ collection copyFrom: 1 to: position
]

{ #category : 'accessing' }
WriteStream >> peekLast [
	"Answer the element just written, or nil at the start."

	^ collection at: position ifAbsent: nil
]

{ #category : 'accessing' }
WriteStream >> size [
	"Answer how many elements have been written."

	^ self noteEnd
]

{ #category : 'reading' }
WriteStream >> next [
	"Refuse: this stream only writes."

	^ self shouldNotImplement
]

{ #category : 'writing' }
WriteStream >> << anObject [
	"Write anObject: the elements of a sequence, or any other object as one element."
	"(String streamContents: [ :stream | stream << 'a' << $b ]) >>> 'ab'"

	anObject class == collection class ifTrue: [ self nextPutAll: anObject ] ifFalse: [ anObject putOn: self ]
]

{ #category : 'writing' }
WriteStream >> next: count putAll: aSequence startingAt: start [
	"Write count elements of aSequence from start on, and answer it."

	| end |
	end := position + count.
	end > writeLimit ifTrue: [ self growTo: end ].
	collection replaceFrom: position + 1 to: end with: aSequence startingAt: start.
	position := end.
	^ aSequence
]

{ #category : 'writing' }
WriteStream >> nextPut: anObject [
	"Write anObject, and answer it."

	position >= writeLimit ifTrue: [ ^ self pastEndPut: anObject ].
	collection at: position + 1 put: anObject.
	position := position + 1.
	^ anObject
]

{ #category : 'writing' }
WriteStream >> nextPutAll: aCollection [
	"Write the elements of aCollection, and answer it."

	<primitive: 'streamAppendString'>
	(aCollection class == collection class or: [ aCollection isString and: [ collection isString ] ]) ifFalse: [
		^ super nextPutAll: aCollection ].
	^ self next: aCollection size putAll: aCollection startingAt: 1
]

{ #category : 'writing characters' }
WriteStream >> ensureASpace [
	"Write a space unless the last element is one."

	self peekLast = Character space ifFalse: [ self space ]
]

{ #category : 'writing characters' }
WriteStream >> ensureCr [
	"Start a line unless one has just started."

	self ensureEndsWith: Character cr
]

{ #category : 'writing characters' }
WriteStream >> ensureEndsWith: anObject [
	"Write anObject unless it is the last element or nothing has been written."

	(position = 0 or: [ self peekLast = anObject ]) ifFalse: [ self nextPut: anObject ]
]

{ #category : 'writing characters' }
WriteStream >> ensureNoSpace [
	"Take back the spaces that were written last."

	[ self peekLast = Character space ] whileTrue: [ self skip: -1 ]
]

{ #category : 'writing characters' }
WriteStream >> nextChunkPut: aString [
	"Write aString as a chunk of a file-out: its exclamation marks doubled, and one at the end."

	self nextPutAll: (aString escapeCharacter: $!); nextPut: $!
]

{ #category : 'writing characters' }
WriteStream >> withAttribute: anAttribute do: aBlock [
	"Evaluate aBlock; plain streams have no text attributes."

	^ aBlock value
]

{ #category : 'writing characters' }
WriteStream >> withAttributes: attributes do: aBlock [
	"Evaluate aBlock; plain streams have no text attributes."

	^ aBlock value
]

{ #category : 'positioning' }
WriteStream >> position: anInteger [
	"Move to the place that has anInteger elements before it."

	self noteEnd.
	super position: anInteger
]

{ #category : 'positioning' }
WriteStream >> reset [
	"Move to the start; what was written stays until it is overwritten."

	position > readLimit ifTrue: [ readLimit := position ].
	position := 0
]

{ #category : 'positioning' }
WriteStream >> resetToStart [
	"Forget all the elements."

	self resetContents
]

{ #category : 'positioning' }
WriteStream >> setToEnd [
	"Move past the last element written."

	position := self noteEnd
]

{ #category : 'private' }
WriteStream >> growTo: size [

	collection := collection grownBy: (size - collection size max: (collection size max: 16)).
	writeLimit := collection size
]

{ #category : 'private' }
WriteStream >> noteEnd [

	^ readLimit := readLimit max: position
]

{ #category : 'private' }
WriteStream >> on: aSequence [

	collection := aSequence.
	position := readLimit := 0.
	writeLimit := aSequence size.
	self reset
]

{ #category : 'private' }
WriteStream >> on: aSequence from: start to: stop [

	super on: aSequence from: start to: stop.
	writeLimit := readLimit
]

{ #category : 'private' }
WriteStream >> pastEndPut: anObject [

	self growTo: position + 1.
	collection at: position + 1 put: anObject.
	position := position + 1.
	^ anObject
]

{ #category : 'private' }
WriteStream >> with: aSequence [

	self on: aSequence.
	position := readLimit := aSequence size
]
