"
Decodes a stream of bytes, and holds one element back for peek. A subclass supplies nextElement.
"
Class {
	#name : 'ZnEncodedReadStream',
	#superclass : 'ZnEncodedStream',
	#instVars : [ 'peeked' ],
	#package : 'Kernel'
}

{ #category : 'reading' }
ZnEncodedReadStream >> back [
	"Step back over one element, and answer it."

	self unpeek.
	self encoder backOnStream: stream.
	^ self peek
]

{ #category : 'reading' }
ZnEncodedReadStream >> next [
	"Answer the next element, or nil at the end."

	| element |
	element := self peek.
	peeked := nil.
	^ element
]

{ #category : 'reading' }
ZnEncodedReadStream >> peek [
	"Answer the next element without reading it, or nil at the end."

	^ peeked ifNil: [ stream atEnd ifFalse: [ peeked := self nextElement ] ]
]

{ #category : 'positioning' }
ZnEncodedReadStream >> position [
	"Answer how many bytes are before the next element."

	self unpeek.
	^ stream position
]

{ #category : 'positioning' }
ZnEncodedReadStream >> position: anInteger [
	"Move to the element that the byte after that position belongs to."

	peeked := nil.
	stream position: anInteger.
	self encoder ensureAtBeginOfCodePointOnStream: stream
]

{ #category : 'testing' }
ZnEncodedReadStream >> atEnd [
	"Answer whether there is nothing left to read."

	^ peeked isNil and: [ stream atEnd ]
]

{ #category : 'testing' }
ZnEncodedReadStream >> isReadOnly [
	"Answer true: this stream only reads."

	^ true
]

{ #category : 'private' }
ZnEncodedReadStream >> nextElement [

	^ self subclassResponsibility
]

{ #category : 'private' }
ZnEncodedReadStream >> unpeek [

	peeked ifNotNil: [ self encoder backOnStream: stream ].
	peeked := nil
]
