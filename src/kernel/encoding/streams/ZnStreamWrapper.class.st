"
A stream that stands before another one, and passes on whatever its subclass does not change.
"
Class {
	#name : 'ZnStreamWrapper',
	#superclass : 'Stream',
	#instVars : [ 'stream' ],
	#package : 'Kernel'
}

{ #category : 'instance creation' }
ZnStreamWrapper class >> on: aStream [
	"Answer a stream that stands before aStream."

	^ self basicNew initialize; on: aStream; yourself
]

{ #category : 'instance creation' }
ZnStreamWrapper class >> on: aStream do: aBlock [
	"Answer aBlock's value for a stream that stands before aStream, and flush that afterwards."

	| wrapper |
	wrapper := self on: aStream.
	^ [ aBlock value: wrapper ] ensure: [ wrapper flush ]
]

{ #category : 'accessing' }
ZnStreamWrapper >> collectionSpecies [
	"Answer the class of the collections that reading answers."

	^ self isBinary ifTrue: [ ByteArray ] ifFalse: [ String ]
]

{ #category : 'accessing' }
ZnStreamWrapper >> contents [
	"Answer the remaining elements."

	^ self upToEnd
]

{ #category : 'accessing' }
ZnStreamWrapper >> readStream [
	"Answer the receiver."

	^ self
]

{ #category : 'accessing' }
ZnStreamWrapper >> size [
	"Answer the size of the wrapped stream."

	^ stream size
]

{ #category : 'accessing' }
ZnStreamWrapper >> wrappedStream [
	"Answer the stream that this stands before."

	^ stream
]

{ #category : 'reading' }
ZnStreamWrapper >> back [
	"Step back over one element, and answer it."

	^ stream back
]

{ #category : 'reading' }
ZnStreamWrapper >> next [
	"Answer the next element, or nil at the end."

	^ stream next
]

{ #category : 'reading' }
ZnStreamWrapper >> peek [
	"Answer the next element without reading it, or nil at the end."

	^ stream peek
]

{ #category : 'writing' }
ZnStreamWrapper >> nextPut: anObject [
	"Write anObject, and answer it."

	^ stream nextPut: anObject
]

{ #category : 'positioning' }
ZnStreamWrapper >> position [
	"Answer the position of the wrapped stream."

	^ stream position
]

{ #category : 'positioning' }
ZnStreamWrapper >> position: anInteger [
	"Move the wrapped stream to that position."

	stream position: anInteger
]

{ #category : 'positioning' }
ZnStreamWrapper >> reset [
	"Move to the start."

	self position: 0
]

{ #category : 'positioning' }
ZnStreamWrapper >> setToEnd [
	"Move to the end."

	self position: self size
]

{ #category : 'positioning' }
ZnStreamWrapper >> skip: count [
	"Move by count elements, backward if it is negative."

	count abs timesRepeat: [ count > 0 ifTrue: [ self next ] ifFalse: [ self back ] ]
]

{ #category : 'testing' }
ZnStreamWrapper >> atEnd [
	"Answer whether there is nothing left to read."

	^ stream atEnd
]

{ #category : 'testing' }
ZnStreamWrapper >> closed [
	"Answer whether the wrapped stream is closed."

	^ stream closed
]

{ #category : 'testing' }
ZnStreamWrapper >> isBinary [
	"Answer whether the elements are bytes."

	^ stream isBinary
]

{ #category : 'opening and closing' }
ZnStreamWrapper >> close [
	"Close the wrapped stream."

	stream close
]

{ #category : 'opening and closing' }
ZnStreamWrapper >> flush [
	"Flush the wrapped stream."

	stream flush
]

{ #category : 'private' }
ZnStreamWrapper >> on: aStream [

	stream := aStream
]
