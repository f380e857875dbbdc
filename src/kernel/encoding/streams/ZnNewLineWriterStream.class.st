"
Writes every CR, LF or CRLF as one chosen line end, LF unless set.
"
Class {
	#name : 'ZnNewLineWriterStream',
	#superclass : 'ZnStreamWrapper',
	#instVars : [ 'previous', 'lineEnding' ],
	#package : 'Kernel'
}

{ #category : 'initialization' }
ZnNewLineWriterStream >> initialize [
	"Start with the platform's line end."

	super initialize.
	self forPlatformLineEnding
]

{ #category : 'initialization' }
ZnNewLineWriterStream >> forCr [
	"End lines with CR."

	lineEnding := String cr
]

{ #category : 'initialization' }
ZnNewLineWriterStream >> forCrLf [
	"End lines with CRLF."

	lineEnding := String crlf
]

{ #category : 'initialization' }
ZnNewLineWriterStream >> forLf [
	"End lines with LF."

	lineEnding := String lf
]

{ #category : 'initialization' }
ZnNewLineWriterStream >> forPlatformLineEnding [
	"End lines as the platform does."

	lineEnding := OSPlatform current lineEnding
]

{ #category : 'writing' }
ZnNewLineWriterStream >> newLine [
	"Write a line end."

	previous := nil.
	stream nextPutAll: lineEnding
]

{ #category : 'writing' }
ZnNewLineWriterStream >> nextPut: aCharacter [
	"Write aCharacter, or the line end that it starts, and answer it."

	(previous == Character cr and: [ aCharacter == Character lf ]) ifFalse: [
		(String crlf includes: aCharacter) ifTrue: [ self newLine ] ifFalse: [ stream nextPut: aCharacter ] ].
	^ previous := aCharacter
]
