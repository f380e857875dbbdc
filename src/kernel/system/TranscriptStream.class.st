"
The class of Transcript, whose text goes to the editor's output or to the terminal.
"
Class {
	#name : 'TranscriptStream',
	#superclass : 'Object',
	#classVars : [ 'Current' ],
	#package : 'Kernel'
}

{ #category : 'accessing' }
TranscriptStream class >> current [
	^ Current ifNil: [ Current := self new ]
]

{ #category : 'writing' }
TranscriptStream >> nextPutAll: aString [
	"Write the string."

	self write: (aString isString ifTrue: [ aString ] ifFalse: [ String withAll: aString ]).
	^ aString
]

{ #category : 'writing' }
TranscriptStream >> nextPut: aCharacter [
	"Write the character."

	self write: aCharacter asString.
	^ aCharacter
]

{ #category : 'writing' }
TranscriptStream >> show: anObject [
	"Write a string as it is, and any other object as it prints."

	self write: anObject asString
]

{ #category : 'writing' }
TranscriptStream >> showCr: anObject [
	"Show the object, then a line break."

	self show: anObject; cr
]

{ #category : 'writing' }
TranscriptStream >> crShow: anObject [
	"Write a line break, then show the object."

	self cr; show: anObject
]

{ #category : 'writing' }
TranscriptStream >> print: anObject [
	"Write the object's printString."

	self write: anObject printString
]

{ #category : 'writing' }
TranscriptStream >> display: anObject [
	self write: anObject displayString
]

{ #category : 'writing' }
TranscriptStream >> << anObject [
	"Show the object."

	self show: anObject
]

{ #category : 'writing' }
TranscriptStream >> cr [
	"Write a line break."

	self write: String cr
]

{ #category : 'writing' }
TranscriptStream >> lf [
	self cr
]

{ #category : 'writing' }
TranscriptStream >> crlf [
	self cr
]

{ #category : 'writing' }
TranscriptStream >> newLine [
	self cr
]

{ #category : 'writing' }
TranscriptStream >> crtab [
	self cr; tab
]

{ #category : 'writing' }
TranscriptStream >> crtab: count [
	self cr; tab: count
]

{ #category : 'writing' }
TranscriptStream >> tab [
	self nextPut: Character tab
]

{ #category : 'writing' }
TranscriptStream >> tab: count [
	count timesRepeat: [ self tab ]
]

{ #category : 'writing' }
TranscriptStream >> space [
	self write: ' '
]

{ #category : 'writing' }
TranscriptStream >> space: count [
	count timesRepeat: [ self space ]
]

{ #category : 'writing' }
TranscriptStream >> next: count putAll: aCollection startingAt: start [
	self nextPutAll: (aCollection copyFrom: start to: start + count - 1).
	^ aCollection
]

{ #category : 'writing' }
TranscriptStream >> next: count put: aCharacter [
	count timesRepeat: [ self nextPut: aCharacter ]
]

{ #category : 'compatibility' }
TranscriptStream >> flush [
	"Do nothing: text is passed on as it is written."
]

{ #category : 'compatibility' }
TranscriptStream >> endEntry [
	self flush
]

{ #category : 'compatibility' }
TranscriptStream >> clear [
	"Do nothing: what has been passed on cannot be taken back."
]

{ #category : 'compatibility' }
TranscriptStream >> open [
	"Do nothing: the output is always open."
]

{ #category : 'compatibility' }
TranscriptStream >> close [
	self flush
]

{ #category : 'compatibility' }
TranscriptStream >> critical: aBlock [
	^ aBlock value
]

{ #category : 'compatibility' }
TranscriptStream >> isStream [
	^ true
]

{ #category : 'printing' }
TranscriptStream >> printOn: aStream [
	aStream nextPutAll: 'Transcript'
]

{ #category : 'private' }
TranscriptStream >> write: aString [
	<primitive: 'transcriptWrite'>
	^ self primitiveFailed
]
