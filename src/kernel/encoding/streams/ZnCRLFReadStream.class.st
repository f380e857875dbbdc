"
Reads every CR, LF or CRLF as one CR.
"
Class {
	#name : 'ZnCRLFReadStream',
	#superclass : 'ZnStreamWrapper',
	#package : 'Kernel'
}

{ #category : 'reading' }
ZnCRLFReadStream >> next [
	"Answer the next character, or nil at the end."

	| character |
	character := self peek.
	stream next == Character cr ifTrue: [ stream peekFor: Character lf ].
	^ character
]

{ #category : 'reading' }
ZnCRLFReadStream >> peek [
	"Answer the next character without reading it, or nil at the end."

	^ stream peek == Character lf ifTrue: [ Character cr ] ifFalse: [ stream peek ]
]
