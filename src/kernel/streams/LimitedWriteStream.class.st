"
A stream that writes up to a limit, and evaluates a block instead of going past it.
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
	room := limit - position.
	super next: (count min: room) putAll: aSequence startingAt: start.
	count > room ifTrue: [ limitBlock value ].
	^ aSequence
]

{ #category : 'writing' }
LimitedWriteStream >> nextPut: anObject [
	"Write anObject if it fits, and answer it."

	position < limit ifTrue: [ ^ super nextPut: anObject ].
	limitBlock value.
	^ anObject
]

{ #category : 'private' }
LimitedWriteStream >> on: aSequence [

	super on: aSequence.
	limit := self class defaultLimit
]
