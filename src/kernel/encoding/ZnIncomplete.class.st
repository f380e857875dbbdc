"
Signalled when the bytes end within a character. Resuming supplies a code point instead, by default that of a question mark.
"
Class {
	#name : 'ZnIncomplete',
	#superclass : 'ZnCharacterEncodingError',
	#package : 'Kernel'
}

{ #category : 'accessing' }
ZnIncomplete >> defaultResumeValue [
	"Answer the code point of a question mark."

	^ $? codePoint
]

{ #category : 'testing' }
ZnIncomplete >> isResumable [
	"Answer true: decoding can go on with a substitute."

	^ true
]
