"
Reads a stream of bytes with every CR, LF or CRLF as CRLF.
"
Class {
	#name : 'ZnCRLFReadStream',
	#superclass : 'ZnStreamWrapper',
	#instVars : [ 'owesLineFeed' ],
	#package : 'Kernel'
}

{ #category : 'reading' }
ZnCRLFReadStream >> next [
	"Answer the next byte, or nil at the end."

	| byte |
	byte := self peek.
	owesLineFeed == true ifFalse: [ stream next = 13 ifTrue: [ stream peekFor: 10 ] ].
	owesLineFeed := byte = 13.
	^ byte
]

{ #category : 'reading' }
ZnCRLFReadStream >> peek [
	"Answer the next byte without reading it, or nil at the end."

	owesLineFeed == true ifTrue: [ ^ 10 ].
	^ stream peek = 10 ifTrue: [ 13 ] ifFalse: [ stream peek ]
]

{ #category : 'testing' }
ZnCRLFReadStream >> atEnd [
	"Answer whether there is nothing left to read."

	^ owesLineFeed ~~ true and: [ stream atEnd ]
]
