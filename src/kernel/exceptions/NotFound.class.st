"
A collection does not hold what was looked for.
"
Class {
	#name : 'NotFound',
	#superclass : 'Error',
	#instVars : [ 'object' ],
	#package : 'Kernel'
}

{ #category : 'signalling' }
NotFound class >> signalFor: anObject [
	^ self new object: anObject; signal
]

{ #category : 'signalling' }
NotFound class >> signalFor: anObject in: aCollection [
	^ self new object: anObject; collection: aCollection; signal
]

{ #category : 'accessing' }
NotFound >> object [
	^ object
]

{ #category : 'accessing' }
NotFound >> object: anObject [
	object := anObject
]

{ #category : 'accessing' }
NotFound >> collection [
	^ self signaler
]

{ #category : 'accessing' }
NotFound >> collection: aCollection [
	self signaler: aCollection
]

{ #category : 'private' }
NotFound >> standardMessageText [
	^ object printString , ' not found in ' , self collection class name
]
