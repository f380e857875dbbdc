"
A stream that writes up to a limit, and evaluates a block instead of going past it. Its writeLimit never passes the limit, so writing below that needs no check of its own.
"
Class {
	#name : 'LimitedWriteStream',
	#superclass : 'WriteStream',
	#instVars : [ 'limit', 'limitBlock' ],
	#package : 'Kernel'
}

{ #category : 'instance creation' }
LimitedWriteStream class >> defaultLimit [
	"Answer the limit of a new stream."

	^ 2000
]

{ #category : 'instance creation' }
LimitedWriteStream class >> on: aSequence limit: anInteger limitBlock: aBlock [
	"Answer a stream on aSequence that evaluates aBlock instead of writing past anInteger elements."

	^ (self on: aSequence) setLimit: anInteger limitBlock: aBlock
]

{ #category : 'accessing' }
LimitedWriteStream >> limit [
	"Answer how many elements may be written."

	^ limit
]

{ #category : 'accessing' }
LimitedWriteStream >> limit: anInteger [
	"Allow anInteger elements, and cut off any that are already past that."

	limit := anInteger.
	self clampWriteLimit.
	position > limit ifTrue: [
		position := limit.
		limitBlock value ]
]

{ #category : 'accessing' }
LimitedWriteStream >> limitBlock [
	"Answer the block that is evaluated at the limit."

	^ limitBlock
]

{ #category : 'accessing' }
LimitedWriteStream >> limitBlock: aBlock [
	"Evaluate aBlock at the limit."

	limitBlock := aBlock
]

{ #category : 'accessing' }
LimitedWriteStream >> setLimit: anInteger limitBlock: aBlock [
	"Evaluate aBlock instead of writing past anInteger elements."

	self limitBlock: aBlock; limit: anInteger
]

{ #category : 'writing' }
LimitedWriteStream >> next: count putAll: aSequence startingAt: start [
	"Write those of count elements of aSequence from start on that fit, and answer it."

	| room |
	room := limit - position max: 0.
	super next: (count min: room) putAll: aSequence startingAt: start.
	count > room ifTrue: [ limitBlock value ].
	^ aSequence
]

{ #category : 'private' }
LimitedWriteStream >> on: aSequence [

	super on: aSequence.
	limit := self class defaultLimit.
	self clampWriteLimit
]

{ #category : 'private' }
LimitedWriteStream >> clampWriteLimit [

	writeLimit := collection size min: limit
]

{ #category : 'private' }
LimitedWriteStream >> growTo: size [

	super growTo: size.
	self clampWriteLimit
]

{ #category : 'private' }
LimitedWriteStream >> on: aSequence from: start to: stop [

	super on: aSequence from: start to: stop.
	writeLimit := writeLimit min: limit
]

{ #category : 'private' }
LimitedWriteStream >> pastEndPut: anObject [

	position < limit ifTrue: [ ^ super pastEndPut: anObject ].
	limitBlock value.
	^ anObject
]
