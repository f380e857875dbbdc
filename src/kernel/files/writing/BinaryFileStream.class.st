"
A file in memory that is open for writing. Its store keeps the latest one as the file's contents.
"
Class {
	#name : 'BinaryFileStream',
	#superclass : 'ReadWriteStream',
	#instVars : [ 'name', 'isClosed', 'modificationTime' ],
	#package : 'Kernel'
}

{ #category : 'instance creation' }
BinaryFileStream class >> named: aString holding: bytes [
	^ (self with: bytes) setName: aString; position: 0; yourself
]

{ #category : 'accessing' }
BinaryFileStream >> name [
	^ name
]

{ #category : 'accessing' }
BinaryFileStream >> modificationTime [
	^ modificationTime
]

{ #category : 'writing' }
BinaryFileStream >> truncate [
	self truncate: 0
]

{ #category : 'writing' }
BinaryFileStream >> truncate: length [
	| kept |
	kept := (ByteArray new: length) replaceFrom: 1 to: (length min: self size) with: self contents startingAt: 1.
	collection := kept.
	readLimit := writeLimit := length.
	position := position min: length
]

{ #category : 'writing' }
BinaryFileStream >> sync [
	self flush
]

{ #category : 'writing' }
BinaryFileStream >> nextPut: aByteOrCharacter [
	^ super nextPut: aByteOrCharacter asInteger
]

{ #category : 'writing' }
BinaryFileStream >> next: count putAll: aSequence startingAt: start [
	^ super next: count putAll: (aSequence isString ifTrue: [ aSequence asByteArray ] ifFalse: [ aSequence ]) startingAt: start
]

{ #category : 'writing' }
BinaryFileStream >> writeFrom: aSequence startingAt: start count: count [
	self next: count putAll: aSequence startingAt: start
]

{ #category : 'closing' }
BinaryFileStream >> close [
	isClosed := true
]

{ #category : 'closing' }
BinaryFileStream >> closed [
	^ isClosed
]

{ #category : 'closing' }
BinaryFileStream >> closeAfter: aBlock [
	^ [ aBlock value: self ] ensure: [ self close ]
]

{ #category : 'positioning' }
BinaryFileStream >> position: anInteger [
	"A file grows to reach a position past its end."

	anInteger > self size ifTrue: [ self setToEnd; nextPutAll: (ByteArray new: anInteger - position) ].
	super position: anInteger
]

{ #category : 'private' }
BinaryFileStream >> setName: aString [
	name := aString.
	isClosed := false.
	modificationTime := DateAndTime now
]
