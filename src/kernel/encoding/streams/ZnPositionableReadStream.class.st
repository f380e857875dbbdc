"
Lets a stream that only goes forward step back, by keeping the elements last read in a ring. It has read count elements, and stands delta before that.
"
Class {
	#name : 'ZnPositionableReadStream',
	#superclass : 'ZnStreamWrapper',
	#instVars : [ 'buffer', 'count', 'delta' ],
	#package : 'Kernel'
}

{ #category : 'initialization' }
ZnPositionableReadStream >> initialize [
	"Start with the default ring."

	super initialize.
	count := delta := 0.
	self sizeBuffer: self defaultBufferSize
]

{ #category : 'initialization' }
ZnPositionableReadStream >> sizeBuffer: size [
	"Keep the last size elements."

	buffer := Array new: size
]

{ #category : 'accessing' }
ZnPositionableReadStream >> bufferSize [
	"Answer how far the stream can step back."

	^ buffer size
]

{ #category : 'accessing' }
ZnPositionableReadStream >> defaultBufferSize [
	"Answer how far a new stream can step back."

	^ 256
]

{ #category : 'reading' }
ZnPositionableReadStream >> back [
	"Step back over one element, and answer it."

	self position: self position - 1.
	^ self peek
]

{ #category : 'reading' }
ZnPositionableReadStream >> next [
	"Answer the next element, or nil at the end."

	self atEnd ifTrue: [ ^ nil ].
	delta = 0 ifTrue: [ ^ buffer atWrap: (count := count + 1) put: stream next ].
	delta := delta - 1.
	^ buffer atWrap: self position
]

{ #category : 'reading' }
ZnPositionableReadStream >> peek [
	"Answer the next element without reading it, or nil at the end."

	^ delta = 0 ifTrue: [ stream peek ] ifFalse: [ buffer atWrap: self position + 1 ]
]

{ #category : 'positioning' }
ZnPositionableReadStream >> position [
	"Answer how many elements are before the stream's place."

	^ count - delta
]

{ #category : 'positioning' }
ZnPositionableReadStream >> position: anInteger [
	"Move to a position that is still in the ring."

	| earliest |
	earliest := count - buffer size max: 0.
	(anInteger between: earliest and: count) ifFalse: [ ^ SubscriptOutOfBounds signalFor: anInteger lowerBound: earliest upperBound: count in: self ].
	delta := count - anInteger
]

{ #category : 'positioning' }
ZnPositionableReadStream >> savingPositionDo: aBlock [
	"Answer the value of aBlock, and return to where the stream was."

	| saved |
	saved := self position.
	^ aBlock ensure: [ self position: saved ]
]

{ #category : 'testing' }
ZnPositionableReadStream >> atEnd [
	"Answer whether there is nothing left to read."

	^ delta = 0 and: [ stream atEnd ]
]
