"
A stream that discards what is written to it, and reads as endless zeros.
"
Class {
	#name : 'NullStream',
	#superclass : 'Stream',
	#instVars : [ 'binary', 'position', 'lastElement' ],
	#package : 'Kernel'
}

{ #category : 'instance creation' }
NullStream class >> new [
	"Answer a stream of characters."

	^ self basicNew initialize
]

{ #category : 'initialization' }
NullStream >> initialize [
	"Start at position 0, with characters."

	super initialize.
	self ascii; reset
]

{ #category : 'accessing' }
NullStream >> collectionSpecies [
	"Answer the class of the collections that reading answers."

	^ binary ifTrue: [ ByteArray ] ifFalse: [ ByteString ]
]

{ #category : 'accessing' }
NullStream >> contents [
	"Refuse: nothing is kept."

	^ self shouldNotImplement
]

{ #category : 'accessing' }
NullStream >> peekLast [
	"Answer the element last written, or nil."

	^ lastElement
]

{ #category : 'reading' }
NullStream >> next [
	"Answer a zero byte or a null character."

	position := position + 1.
	^ self peek
]

{ #category : 'reading' }
NullStream >> peek [
	"Answer a zero byte or a null character."

	^ binary ifTrue: [ 0 ] ifFalse: [ Character value: 0 ]
]

{ #category : 'writing' }
NullStream >> nextPut: anObject [
	"Count anObject, and answer it."

	position := position + 1.
	^ lastElement := anObject
]

{ #category : 'positioning' }
NullStream >> position [
	"Answer how many elements have been read or written."

	^ position
]

{ #category : 'positioning' }
NullStream >> position: anInteger [
	"Move to that position."

	anInteger < 0 ifTrue: [ ^ self error: 'Attempt to set the position of a stream out of bounds' ].
	position := anInteger
]

{ #category : 'positioning' }
NullStream >> reset [
	"Move to the start."

	position := 0
]

{ #category : 'positioning' }
NullStream >> skip: count [
	"Move by count elements."

	self position: position + count
]

{ #category : 'testing' }
NullStream >> atEnd [
	"Answer false: there is no end."

	^ false
]

{ #category : 'testing' }
NullStream >> isBinary [
	"Answer whether the elements are bytes."

	^ binary
]

{ #category : 'testing' }
NullStream >> isEmpty [
	"Answer false: there is always more to read."

	^ false
]

{ #category : 'opening and closing' }
NullStream >> ascii [
	"Read characters from now on."

	binary := false
]

{ #category : 'opening and closing' }
NullStream >> binary [
	"Read bytes from now on."

	binary := true
]
