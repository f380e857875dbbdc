"
I answer questions about characters as if only ASCII had letters and digits.
"
Class {
	#name : 'AsciiCharset',
	#superclass : 'Object',
	#package : 'Kernel'
}

{ #category : 'converting' }
AsciiCharset class >> toUppercase: aCharacter [
	"Answer the capital form of a letter from a to z, and any other character as it is."
	"(AsciiCharset toUppercase: $é) >>> $é"

	^ (self isLetter: aCharacter) ifTrue: [ aCharacter asUppercase ] ifFalse: [ aCharacter ]
]

{ #category : 'converting' }
AsciiCharset class >> toLowercase: aCharacter [
	"Answer the small form of a letter from A to Z, and any other character as it is."

	^ (self isLetter: aCharacter) ifTrue: [ aCharacter asLowercase ] ifFalse: [ aCharacter ]
]

{ #category : 'accessing' }
AsciiCharset class >> maxValue [
	"Answer the last code point of ASCII."

	^ 127
]

{ #category : 'testing' }
AsciiCharset class >> isLetter: aCharacter [
	"Answer whether aCharacter is a letter in ASCII."

	^ aCharacter codePoint <= self maxValue and: [ aCharacter isLetter ]
]

{ #category : 'testing' }
AsciiCharset class >> isDigit: aCharacter [
	"Answer whether aCharacter is a decimal digit in ASCII."

	^ aCharacter codePoint <= self maxValue and: [ aCharacter isDigit ]
]

{ #category : 'testing' }
AsciiCharset class >> isUppercase: aCharacter [
	"Answer whether aCharacter is a capital letter in ASCII."

	^ aCharacter codePoint <= self maxValue and: [ aCharacter isUppercase ]
]

{ #category : 'testing' }
AsciiCharset class >> isLowercase: aCharacter [
	"Answer whether aCharacter is a small letter in ASCII."

	^ aCharacter codePoint <= self maxValue and: [ aCharacter isLowercase ]
]
