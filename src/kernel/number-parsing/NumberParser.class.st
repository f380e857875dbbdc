"
I read numbers in Smalltalk's notations (42, -16r1F, 1.5e-3, 19.99s2) from a string or stream, and leave the stream just after what I read. Subclasses find the parts read so far in my variables; nDigits and lastNonZero describe the last run of digits.
"
Class {
	#name : 'NumberParser',
	#superclass : 'Object',
	#instVars : [ 'sourceStream', 'base', 'neg', 'integerPart', 'fractionPart', 'exponent', 'scale', 'nDigits', 'lastNonZero', 'failBlock' ],
	#package : 'Kernel'
}

{ #category : 'instance creation' }
NumberParser class >> on: stringOrStream [
	"Answer a parser that reads from the start of a string or the position of a stream."

	^ self new on: stringOrStream
]

{ #category : 'parsing' }
NumberParser class >> parse: stringOrStream [
	"Answer the number written at the start."
	"(NumberParser parse: '2r101') >>> 5"

	^ (self on: stringOrStream) nextNumber
]

{ #category : 'parsing' }
NumberParser class >> parse: stringOrStream onError: aBlock [
	"Answer the number written at the start, or the value of aBlock if there is none."

	^ ((self on: stringOrStream) failBlock: aBlock) nextNumber
]

{ #category : 'parsing' }
NumberParser class >> isNumber: stringOrStream [
	"Answer whether the whole text is one number."
	"(NumberParser isNumber: '12 kg') >>> false"

	| parser |
	parser := (self on: stringOrStream) failBlock: [ ^ false ].
	parser nextNumber.
	^ parser atEnd
]

{ #category : 'parsing' }
NumberParser class >> squeezeNumberOutOfString: aString [
	"Answer the first number found anywhere in aString."

	^ self squeezeNumberOutOfString: aString onError: [ self error: 'Reading a number failed: no digit in ' , aString printString ]
]

{ #category : 'parsing' }
NumberParser class >> squeezeNumberOutOfString: aString onError: aBlock [
	"Answer the first number found anywhere in aString, or the value of aBlock."

	| start |
	start := aString findFirst: [ :each | each between: $0 and: $9 ].
	start = 0 ifTrue: [ ^ aBlock value ].
	(start > 1 and: [ (aString at: start - 1) = $- ]) ifTrue: [ start := start - 1 ].
	^ self parse: (aString allButFirst: start - 1) onError: aBlock
]

{ #category : 'accessing' }
NumberParser >> on: stringOrStream [
	"Read from the start of a string or the position of a stream."

	sourceStream := stringOrStream isString ifTrue: [ stringOrStream readStream ] ifFalse: [ stringOrStream ].
	base := 10
]

{ #category : 'accessing' }
NumberParser >> failBlock: aBlock [
	"Answer the value of aBlock, which may take a message and a position, where there is no number."

	failBlock := aBlock
]

{ #category : 'accessing' }
NumberParser >> atEnd [
	"Answer whether all the text has been read."

	^ sourceStream atEnd
]

{ #category : 'syntax' }
NumberParser >> exponentLetters [
	"Answer the letters that may start an exponent."

	^ 'edq'
]

{ #category : 'syntax' }
NumberParser >> allowPlusSign [
	"Answer whether a number may start with a plus sign."

	^ false
]

{ #category : 'syntax' }
NumberParser >> allowPlusSignInExponent [
	"Answer whether an exponent may start with a plus sign."

	^ self allowPlusSign
]

{ #category : 'parsing' }
NumberParser >> nextNumber [
	"Read an integer, float or scaled decimal, with an optional radix prefix."

	^ self readIntegerPartThen: [ self finishNumber ]
]

{ #category : 'parsing' }
NumberParser >> nextNumberBase: radix [
	"Read a number in that base, without a radix prefix."

	base := radix.
	neg := self peekSignIsMinus.
	integerPart := self nextUnsignedIntegerBase: base ifFail: [ ^ self expectedDigit ].
	^ self finishNumber
]

{ #category : 'parsing' }
NumberParser >> nextInteger [
	"Read an integer, with an optional radix prefix and exponent."

	^ self readIntegerPartThen: [
		self readExponent.
		self signed: integerPart * (base raisedTo: exponent) ]
]

{ #category : 'parsing' }
NumberParser >> nextFraction [
	"Read an integer, or two with a slash between them."

	| top |
	top := self nextInteger.
	^ (sourceStream peekFor: $/) ifTrue: [ top / self nextInteger ] ifFalse: [ top ]
]

{ #category : 'parsing' }
NumberParser >> nextScaledDecimal [
	"Read a number exactly, as a scaled decimal whether or not it ends in a scale."

	^ self readIntegerPartThen: [ | places |
		places := self readPlaces.
		self readScaleWithDefaultNumberOfDigits: places.
		self scaledDecimalWith: places ]
]

{ #category : 'parsing' }
NumberParser >> nextIntegerBase: radix [
	"Read an optional sign and digits in that base."

	^ self nextIntegerBase: radix ifFail: [ self expectedDigit ]
]

{ #category : 'parsing' }
NumberParser >> nextIntegerBase: radix ifFail: aBlock [
	"Read an optional sign and digits in that base, or answer the value of aBlock."

	| isNegative magnitude |
	isNegative := self peekSignIsMinus.
	magnitude := self nextUnsignedIntegerBase: radix ifFail: [ ^ aBlock value ].
	^ isNegative ifTrue: [ magnitude negated ] ifFalse: [ magnitude ]
]

{ #category : 'parsing' }
NumberParser >> nextUnsignedIntegerBase: radix [
	"Read digits in that base."

	^ self nextUnsignedIntegerBase: radix ifFail: [ self expectedDigit ]
]

{ #category : 'parsing' }
NumberParser >> nextUnsignedIntegerBase: radix ifFail: aBlock [
	"Read digits in that base, or answer the value of aBlock."

	^ (self nextUnsignedIntegerOrNilBase: radix) ifNil: [ aBlock value ]
]

{ #category : 'parsing' }
NumberParser >> nextUnsignedIntegerOrNilBase: radix [
	"Read digits in that base, or answer nil."

	| digits next |
	digits := (String new: 16) writeStream.
	nDigits := lastNonZero := 0.
	[ (next := sourceStream peek) isCharacter and: [ next codePoint < 128 and: [ next digitValue between: 0 and: radix - 1 ] ] ]
		whileTrue: [
			digits nextPut: sourceStream next.
			nDigits := nDigits + 1.
			next == $0 ifFalse: [ lastNonZero := nDigits ] ].
	^ nDigits > 0 ifTrue: [ Integer fromDigits: digits contents base: radix ]
]

{ #category : 'parsing' }
NumberParser >> peekSignIsMinus [
	"Read a sign if there is one, and answer whether it was a minus."

	(sourceStream peekFor: $-) ifTrue: [ ^ true ].
	self allowPlusSign ifTrue: [ sourceStream peekFor: $+ ].
	^ false
]

{ #category : 'parsing' }
NumberParser >> expected: message [
	"Report that the text is not a number."

	failBlock ifNotNil: [ ^ failBlock cull: message cull: sourceStream position + 1 ].
	^ self error: 'Reading a number failed: ' , message
]

{ #category : 'private' }
NumberParser >> expectedDigit [

	^ self expected: 'Digit expected'
]

{ #category : 'private' }
NumberParser >> readWord: aString [

	| start |
	sourceStream peek = aString first ifFalse: [ ^ false ].
	start := sourceStream position.
	(aString allSatisfy: [ :each | sourceStream peekFor: each ]) ifTrue: [ ^ true ].
	sourceStream position: start.
	^ false
]

{ #category : 'private' }
NumberParser >> readPlaces [

	fractionPart := 0.
	(sourceStream peekFor: $.) ifFalse: [ ^ 0 ].
	fractionPart := self nextUnsignedIntegerBase: base ifFail: [ sourceStream skip: -1. 0 ].
	^ nDigits
]

{ #category : 'private' }
NumberParser >> readIntegerPartThen: aBlock [

	base := 10.
	neg := self peekSignIsMinus.
	integerPart := self nextUnsignedIntegerBase: 10 ifFail: [ ^ self readNamedFloatOrFail ].
	(sourceStream peekFor: $r) ifFalse: [ ^ aBlock value ].
	(integerPart between: 2 and: 36) ifFalse: [ ^ self expected: 'A radix from 2 to 36 expected' ].
	base := integerPart.
	neg := neg ~= self peekSignIsMinus.
	integerPart := self nextUnsignedIntegerBase: base ifFail: [ ^ self expectedDigit ].
	^ aBlock value
]

{ #category : 'private' }
NumberParser >> finishNumber [
	| places |
	places := self readPlaces.
	(self readExponent not and: [ self readScaleWithDefaultNumberOfDigits: places ]) ifTrue: [ ^ self scaledDecimalWith: places ].
	^ self signed: ((places = 0 and: [ self isWhole ])
		ifTrue: [ integerPart * (base raisedTo: exponent) ]
		ifFalse: [ self makeFloatFromMantissa: (self mantissaWith: places) exponent: exponent - places base: base ])
]

{ #category : 'private' }
NumberParser >> mantissaWith: places [

	^ integerPart * (base raisedTo: places) + fractionPart
]

{ #category : 'private' }
NumberParser >> scaledDecimalWith: places [

	^ (self signed: (self mantissaWith: places)) / (base raisedTo: places) asScaledDecimal: scale
]

{ #category : 'private' }
NumberParser >> signed: magnitude [

	^ neg ifTrue: [ magnitude negated ] ifFalse: [ magnitude ]
]

{ #category : 'parts' }
NumberParser >> readNamedFloatOrFail [
	"Read NaN or Infinity, or report that a digit is missing."

	(self readWord: 'NaN') ifTrue: [ ^ Float nan ].
	^ (self readWord: 'Infinity') ifTrue: [ self signed: Float infinity ] ifFalse: [ self expectedDigit ]
]

{ #category : 'parts' }
NumberParser >> readExponent [
	"Read an exponent into the variable, which is otherwise 0, and answer whether there was one."

	| start sign |
	exponent := 0.
	(sourceStream atEnd not and: [ self exponentLetters includes: sourceStream peek ]) ifFalse: [ ^ false ].
	start := sourceStream position.
	sourceStream next.
	sign := (sourceStream peekFor: $-) ifTrue: [ -1 ] ifFalse: [ 1 ].
	(sign > 0 and: [ self allowPlusSignInExponent ]) ifTrue: [ sourceStream peekFor: $+ ].
	exponent := sign * (self nextUnsignedIntegerBase: 10 ifFail: [ sourceStream position: start. ^ false ]).
	^ true
]

{ #category : 'parts' }
NumberParser >> readScaleWithDefaultNumberOfDigits: places [
	"Read a scale into the variable, which is otherwise places, and answer whether there was an s."

	scale := places.
	(sourceStream peekFor: $s) ifFalse: [ ^ false ].
	scale := self nextUnsignedIntegerBase: 10 ifFail: [ places ].
	(nDigits > 0 or: [ sourceStream atEnd or: [ sourceStream peek isLetter not ] ]) ifTrue: [ ^ true ].
	"The s starts a unary message."
	sourceStream skip: -1.
	^ false
]

{ #category : 'parts' }
NumberParser >> makeFloatFromMantissa: mantissa exponent: power base: radix [
	"Answer the nearest float; what is far out of range is settled first, so that a huge power costs nothing."

	| bits |
	bits := mantissa highBit + (power * (radix log: 2)).
	(mantissa = 0 or: [ bits < -1100 ]) ifTrue: [ ^ 0.0 ].
	bits > 1100 ifTrue: [ ^ Float infinity ].
	power >= 0 ifTrue: [ ^ (mantissa * (radix raisedTo: power)) asFloat ].
	^ (Fraction numerator: mantissa denominator: (radix raisedTo: power negated)) asFloat
]

{ #category : 'private' }
NumberParser >> isWhole [
	"Answer whether the digits before the point, with the exponent, make an integer, as 10e-1 does."

	^ exponent >= 0 or: [ exponent abs <= integerPart highBit and: [ integerPart isDivisibleBy: (base raisedTo: exponent abs) ] ]
]
