"
I am a Unicode code point, written $a. Equal characters are identical.
"
Class {
	#name : 'Character',
	#superclass : 'Magnitude',
	#type : 'immediate',
	#package : 'Kernel'
}

{ #category : 'instance creation' }
Character class >> value: codePoint [
	"Answer the character with that code point."
	"(Character value: 65) >>> $A"

	<primitive: 'characterWithValue'>
	^ self primitiveFailed
]

{ #category : 'instance creation' }
Character class >> codePoint: anInteger [
	"Answer the character with that code point."

	^ self value: anInteger
]

{ #category : 'instance creation' }
Character class >> digitValue: anInteger [
	"Answer the digit or capital letter that stands for a value from 0 to 35."
	"(Character digitValue: 12) >>> $C"

	^ self value: anInteger asInteger + (anInteger < 10 ifTrue: [ 48 ] ifFalse: [ 55 ])
]

{ #category : 'instance creation' }
Character class >> new [
	"Refuse, since characters come from literals and code points."

	^ self error: 'Characters are made by literals and Character value:, not by new'
]

{ #category : 'constants' }
Character class >> maxVal [
	"Answer the greatest code point that a character can hold."

	^ 16r3FFFFFFF
]

{ #category : 'constants' }
Character class >> alphabet [
	"Answer the lowercase letters of English."

	^ 'abcdefghijklmnopqrstuvwxyz' copy
]

{ #category : 'constants' }
Character class >> separators [
	"Answer the characters that count as white space."

	^ #(32 13 9 10 12) collect: [ :each | self value: each ] as: String
]

{ #category : 'constants' }
Character class >> allByteCharacters [
	"Answer the characters with code points from 0 to 255."

	^ (0 to: 255) collect: [ :each | self value: each ] as: String
]

{ #category : 'constants' }
Character class >> specialCharacters [
	"Answer the characters that binary selectors are made of."

	^ '+-/\*~<>=@,%|&?!·÷±×'
]

{ #category : 'accessing' }
Character >> codePoint [
	"Answer the receiver's Unicode code point."

	<primitive: 'characterCodePoint'>
	^ self primitiveFailed
]

{ #category : 'accessing' }
Character >> asInteger [
	"Answer the receiver's Unicode code point."

	<primitive: 'characterCodePoint'>
	^ self primitiveFailed
]

{ #category : 'accessing' }
Character >> asciiValue [
	"Answer the receiver's Unicode code point."

	<primitive: 'characterCodePoint'>
	^ self primitiveFailed
]

{ #category : 'accessing' }
Character >> charCode [
	"Answer the receiver's Unicode code point."

	<primitive: 'characterCodePoint'>
	^ self primitiveFailed
]

{ #category : 'accessing' }
Character >> asUnicode [
	"Answer the receiver's Unicode code point."

	<primitive: 'characterCodePoint'>
	^ self primitiveFailed
]

{ #category : 'accessing' }
Character >> digitValue [
	"Answer the value of a digit, 10 to 35 for the letters A to Z in either case, or -1."
	"$7 digitValue >>> 7"

	| code zero |
	code := self codePoint.
	(code >= 48 and: [ code <= 57 ]) ifTrue: [ ^ code - 48 ].
	code < 128 ifTrue: [ ^ self isLetter ifTrue: [ (code bitOr: 32) - 87 ] ifFalse: [ -1 ] ].
	self isDigit ifFalse: [ ^ -1 ].
	"Unicode lays out each script's digits in a run of ten that starts with zero."
	zero := code.
	[ (Character value: zero - 1) isDigit ] whileTrue: [ zero := zero - 1 ].
	^ code - zero \\ 10
]

{ #category : 'accessing' }
Character >> hexDigitValue [
	"Answer the value of a hexadecimal digit in either case, or nil."

	^ (self codePoint < 128 and: [ self digitValue between: 0 and: 15 ]) ifTrue: [ self digitValue ]
]

{ #category : 'accessing' }
Character >> characterSet [
	"Answer the class that knows the receiver's properties."

	^ Unicode
]

{ #category : 'comparing' }
Character >> = anObject [

	<primitive: 'identical'>
	^ self primitiveFailed
]

{ #category : 'comparing' }
Character >> hash [

	<primitive: 'characterCodePoint'>
	^ self primitiveFailed
]

{ #category : 'comparing' }
Character >> < aCharacter [
	"Answer whether the receiver has the lower code point."

	^ self codePoint < aCharacter asInteger
]

{ #category : 'comparing' }
Character >> <= aCharacter [

	^ self codePoint <= aCharacter asInteger
]

{ #category : 'comparing' }
Character >> > aCharacter [

	^ self codePoint > aCharacter asInteger
]

{ #category : 'comparing' }
Character >> >= aCharacter [

	^ self codePoint >= aCharacter asInteger
]

{ #category : 'comparing' }
Character >> sameAs: aCharacter [
	"Answer whether the two are the same apart from case."

	^ self asLowercase == aCharacter asLowercase
]

{ #category : 'testing' }
Character >> isCharacter [

	^ true
]

{ #category : 'testing' }
Character >> isLiteral [

	^ true
]

{ #category : 'testing' }
Character >> isSelfEvaluating [

	^ true
]

{ #category : 'testing' }
Character >> isImmediateObject [

	^ true
]

{ #category : 'testing' }
Character >> isDigit [
	"Answer whether the receiver is a decimal digit of any script."

	| code |
	code := self codePoint.
	^ code < 128 ifTrue: [ code >= 48 and: [ code <= 57 ] ] ifFalse: [ self isDecimalDigit ]
]

{ #category : 'testing' }
Character >> isLetter [
	"Answer whether the receiver is a letter of any script."
	"$ß isLetter >>> true"

	| code |
	code := self codePoint bitOr: 32.
	^ code < 128 ifTrue: [ code >= 97 and: [ code <= 122 ] ] ifFalse: [ self generalCategory first == $L ]
]

{ #category : 'testing' }
Character >> isAlphaNumeric [
	"Answer whether the receiver is a letter or a digit."

	^ self isLetter or: [ self isDigit ]
]

{ #category : 'testing' }
Character >> isUppercase [
	"Answer whether the receiver is a capital letter."

	| code |
	code := self codePoint.
	^ code < 128 ifTrue: [ code >= 65 and: [ code <= 90 ] ] ifFalse: [ self generalCategory == #Lu ]
]

{ #category : 'testing' }
Character >> isLowercase [
	"Answer whether the receiver is a small letter."

	| code |
	code := self codePoint.
	^ code < 128 ifTrue: [ code >= 97 and: [ code <= 122 ] ] ifFalse: [ self generalCategory == #Ll ]
]

{ #category : 'testing' }
Character >> isSeparator [
	"Answer whether the receiver is a space, tab, line end or form feed."

	| code |
	code := self codePoint.
	^ code = 32 or: [ code <= 13 and: [ code >= 9 and: [ code ~= 11 ] ] ]
]

{ #category : 'testing' }
Character >> isVowel [
	"Answer whether the receiver is a, e, i, o or u, in either case."

	^ 'aeiouAEIOU' includes: self
]

{ #category : 'testing' }
Character >> isSpecial [
	"Answer whether the receiver can be part of a binary selector."

	^ Character specialCharacters includes: self
]

{ #category : 'testing' }
Character >> tokenish [
	"Answer whether the receiver can be part of a name or a keyword."

	^ self isAlphaNumeric or: [ '_:' includes: self ]
]

{ #category : 'testing' }
Character >> isOctetCharacter [
	"Answer whether the code point fits in a byte."

	^ self codePoint < 256
]

{ #category : 'testing' }
Character >> isArrow [
	"Answer whether the receiver is the code of an arrow key."

	^ self between: Character arrowLeft and: Character arrowDown
]

{ #category : 'testing' }
Character >> isDoubleQuote [
	"Answer whether the receiver is the quotation mark that encloses comments."

	^ self codePoint = 34
]

{ #category : 'testing' }
Character >> isSafeForHTTP [
	"Answer whether the receiver needs no escape in a URL."

	^ self codePoint < 128 and: [ self isAlphaNumeric or: [ '-._~' includes: self ] ]
]

{ #category : 'testing' }
Character >> shouldBePrintedAsLiteral [
	"Answer whether the receiver is visible after a dollar sign."

	^ (self codePoint between: 33 and: 255) and: [ self codePoint ~= 127 ]
]

{ #category : 'converting' }
Character >> asCharacter [
	"Answer the receiver, which is a character already."

	^ self
]

{ #category : 'converting' }
Character >> asUppercase [
	"Answer the capital form, or the receiver if it has none of one character."
	"$é asUppercase >>> $É"

	<primitive: 'characterUppercase'>
	^ self primitiveFailed
]

{ #category : 'converting' }
Character >> asLowercase [
	"Answer the small form, or the receiver if it has none."

	<primitive: 'characterLowercase'>
	^ self primitiveFailed
]

{ #category : 'converting' }
Character >> uppercase [
	"Answer the capital form."

	^ self asUppercase
]

{ #category : 'converting' }
Character >> lowercase [
	"Answer the small form."

	^ self asLowercase
]

{ #category : 'converting' }
Character >> asString [
	"Answer a string of just the receiver."

	^ String with: self
]

{ #category : 'converting' }
Character >> asSymbol [
	"Answer a symbol of just the receiver."

	^ self asString asSymbol
]

{ #category : 'converting' }
Character >> asHTMLString [
	"Answer the receiver as text that is safe inside HTML."

	| index |
	index := '<>&"' indexOf: self.
	^ index = 0 ifTrue: [ self asString ] ifFalse: [ '&' , (#(lt gt amp quot) at: index) , ';' ]
]

{ #category : 'converting' }
Character >> to: last [
	"Answer the characters from the receiver to last."
	"($a to: $c) >>> #($a $b $c)"

	^ (self codePoint to: last codePoint) collect: [ :each | Character value: each ]
]

{ #category : 'converting' }
Character >> join: aCollection [
	"Answer the elements as strings, with the receiver between them."
	"($- join: #('a' 'b')) >>> 'a-b'"

	^ self asString join: aCollection
]

{ #category : 'copying' }
Character >> shallowCopy [

	^ self
]

{ #category : 'copying' }
Character >> deepCopy [

	^ self
]

{ #category : 'printing' }
Character >> printOn: aStream [

	(self codePoint <= 32 or: [ self codePoint between: 127 and: 160 ]) ifTrue: [
		(Character constantNameFor: self) ifNotNil: [ :name | ^ aStream nextPutAll: 'Character '; nextPutAll: name ] ].
	self codePoint < 32
		ifTrue: [ aStream nextPutAll: 'Character value: '; nextPutAll: self codePoint printString ]
		ifFalse: [ aStream nextPut: $$; nextPut: self ]
]

{ #category : 'printing' }
Character >> storeOn: aStream [

	(self shouldBePrintedAsLiteral or: [ (Character constantNameFor: self) notNil ]) ifTrue: [ ^ self printOn: aStream ].
	aStream nextPutAll: '(Character value: ' , self codePoint printString , ')'
]

{ #category : 'printing' }
Character >> hex [
	"Answer the code point as a hexadecimal literal."

	^ self codePoint hex
]

{ #category : 'printing' }
Character >> printStringHex [
	"Answer the hexadecimal digits of the code point."

	^ self codePoint printStringHex
]
