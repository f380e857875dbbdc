"
Signalled for bytes that are not UTF-8. Resuming supplies a code point instead, by default that of a question mark.
"
Class {
	#name : 'ZnInvalidUTF8',
	#superclass : 'ZnCharacterEncodingError',
	#package : 'Kernel'
}

{ #category : 'accessing' }
ZnInvalidUTF8 >> defaultResumeValue [
	"Answer the code point of a question mark."

	^ $? codePoint
]

{ #category : 'testing' }
ZnInvalidUTF8 >> isResumable [
	"Answer true: decoding can go on with a substitute."

	^ true
]
