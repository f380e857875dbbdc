"
A stream that reads a sequence.
"
Class {
	#name : 'ReadStream',
	#superclass : 'PositionableStream',
	#package : 'Kernel'
}

{ #category : 'accessing' }
ReadStream >> size [
	"Answer how many elements there are, read or unread."

	^ readLimit
]

{ #category : 'reading' }
ReadStream >> next [
	"Answer the next element, or nil at the end."
	"'abc' readStream next >>> $a"

	^ position < readLimit ifTrue: [ collection at: (position := position + 1) ] ifFalse: [ nil ]
]

{ #category : 'reading' }
ReadStream >> next: count [
	"Answer the next count elements, or as many as are left."
	"('abc' readStream next: 2) >>> 'ab'"

	| start |
	start := position + 1.
	position := position + count min: (readLimit max: position).
	^ collection copyFrom: start to: position
]

{ #category : 'reading' }
ReadStream >> peek [
	"Answer the next element without reading it, or nil at the end."

	^ position < readLimit ifTrue: [ collection at: position + 1 ] ifFalse: [ nil ]
]

{ #category : 'reading' }
ReadStream >> upTo: anObject [
	"Answer the elements before the next anObject, which is skipped, or all that are left."
	"('a,b' readStream upTo: $,) >>> 'a'"

	| found passed |
	found := collection indexOf: anObject startingAt: position + 1.
	(found = 0 or: [ found > readLimit ]) ifTrue: [ ^ self upToEnd ].
	passed := collection copyFrom: position + 1 to: found - 1.
	position := found.
	^ passed
]

{ #category : 'reading' }
ReadStream >> upToEnd [
	"Answer the remaining elements."

	^ self next: (readLimit - position max: 0)
]

{ #category : 'writing' }
ReadStream >> nextPut: anObject [
	"Refuse: this stream only reads."

	^ self shouldNotImplement
]

{ #category : 'converting' }
ReadStream >> ascii [
	"Ask for characters; a stream in memory keeps the elements that it has."
]

{ #category : 'converting' }
ReadStream >> readStream [
	"Answer the receiver."

	^ self
]
