"
A stream that passes everything on to another one. Subclasses change some of it on the way.
"
Class {
	#name : 'DecoratorStream',
	#superclass : 'Stream',
	#instVars : [ 'decoratedStream' ],
	#package : 'Kernel'
}

{ #category : 'instance creation' }
DecoratorStream class >> on: aStream [
	"Answer a stream that stands before aStream."

	^ self basicNew on: aStream; yourself
]

{ #category : 'accessing' }
DecoratorStream >> contents [
	"Answer the elements of the decorated stream."

	^ decoratedStream contents
]

{ #category : 'accessing' }
DecoratorStream >> position [
	"Answer the position of the decorated stream."

	^ decoratedStream position
]

{ #category : 'reading' }
DecoratorStream >> next [
	"Answer the next element, or nil at the end."

	^ decoratedStream next
]

{ #category : 'reading' }
DecoratorStream >> peek [
	"Answer the next element without reading it."

	^ decoratedStream peek
]

{ #category : 'writing' }
DecoratorStream >> nextPut: anObject [
	"Write anObject, and answer it."

	^ decoratedStream nextPut: anObject
]

{ #category : 'testing' }
DecoratorStream >> atEnd [
	"Answer whether there is nothing left to read."

	^ decoratedStream atEnd
]

{ #category : 'private' }
DecoratorStream >> on: aStream [

	decoratedStream := aStream
]
