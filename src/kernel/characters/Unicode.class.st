"
I answer questions about characters by the Unicode standard. Character answers the same ones about itself.
"
Class {
	#name : 'Unicode',
	#superclass : 'Object',
	#package : 'Kernel'
}

{ #category : 'instance creation' }
Unicode class >> value: codePoint [
	"Answer the character with that code point."

	^ Character value: codePoint
]

{ #category : 'instance creation' }
Unicode class >> charFromUnicode: codePoint [
	"Answer the character with that code point."

	^ Character value: codePoint
]

{ #category : 'accessing' }
Unicode class >> maxValue [
	"Answer the last code point of Unicode."

	^ 16r10FFFF
]

{ #category : 'accessing' }
Unicode class >> digitValueOf: aCharacter [
	"Answer the value of aCharacter as a digit, or -1."

	^ aCharacter digitValue
]

{ #category : 'converting' }
Unicode class >> toUppercase: aCharacter [
	"Answer the capital form of aCharacter."

	^ aCharacter asUppercase
]

{ #category : 'converting' }
Unicode class >> toLowercase: aCharacter [
	"Answer the small form of aCharacter."

	^ aCharacter asLowercase
]

{ #category : 'converting' }
Unicode class >> toCasefold: aCharacter [
	"Answer the form in which characters that differ only in case are equal."

	^ aCharacter asUppercase asLowercase
]

{ #category : 'testing' }
Unicode class >> isNonCharacter: aCharacter [
	"Answer whether Unicode promises never to assign aCharacter."

	^ (aCharacter codePoint allMask: 16rFFFE) or: [ aCharacter codePoint between: 16rFDD0 and: 16rFDEF ]
]

{ #category : 'testing' }
Unicode class >> isLetter: aCharacter [
	"Answer whether aCharacter is a letter."

	^ aCharacter isCharacter and: [ aCharacter isLetter ]
]

{ #category : 'testing' }
Unicode class >> isDigit: aCharacter [
	"Answer whether aCharacter is a decimal digit."

	^ aCharacter isCharacter and: [ aCharacter isDigit ]
]

{ #category : 'testing' }
Unicode class >> isUppercase: aCharacter [
	"Answer whether aCharacter is a capital letter."

	^ aCharacter isUppercase
]

{ #category : 'testing' }
Unicode class >> isLowercase: aCharacter [
	"Answer whether aCharacter is a small letter."

	^ aCharacter isLowercase
]
