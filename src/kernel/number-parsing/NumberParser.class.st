"
I read numbers in Smalltalk's notations (42, -16r1F, 1.5e-3, 19.99s2) from a string or stream, and leave the stream just after what I read.
"
Class {
	#name : 'NumberParser',
	#superclass : 'Object',
	#instVars : [ 'sourceStream', 'base', 'failBlock' ],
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

	^ self readSignedDigits: [ :isNegative :digits | self finishNumber: digits negative: isNegative ]
]

{ #category : 'parsing' }
NumberParser >> nextNumberBase: radix [
	"Read a number in that base, without a radix prefix."

	| isNegative digits |
	base := radix.
	isNegative := self peekSignIsMinus.
	digits := self readDigits.
	digits isEmpty ifTrue: [ ^ self expectedDigit ].
	^ self finishNumber: digits negative: isNegative
]

{ #category : 'parsing' }
NumberParser >> nextInteger [
	"Read an integer, with an optional radix prefix and exponent."

	^ self readSignedDigits: [ :isNegative :digits |
		(self valueOf: digits negative: isNegative) * (base raisedTo: (self readExponent ifNil: [ 0 ])) ]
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

	^ self readSignedDigits: [ :isNegative :digits | | places |
		places := self readPlaces.
		(self valueOf: digits , places negative: isNegative) / (base raisedTo: places size)
			asScaledDecimal: ((self readScaleOr: places size) ifNil: [ places size ]) ]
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

	| digits |
	digits := self readDigitsBase: radix.
	^ digits isEmpty ifFalse: [ Integer fromDigits: digits base: radix ]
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
NumberParser >> readSignedDigits: aBlock [

	| isNegative digits |
	base := 10.
	isNegative := self peekSignIsMinus.
	digits := self readDigits.
	digits isEmpty ifTrue: [ ^ self readNamedFloatNegative: isNegative ].
	(sourceStream peekFor: $r) ifTrue: [
		base := Integer fromDigits: digits base: 10.
		(base between: 2 and: 36) ifFalse: [ ^ self expected: 'A radix from 2 to 36 expected' ].
		isNegative := isNegative ~= self peekSignIsMinus.
		digits := self readDigits.
		digits isEmpty ifTrue: [ ^ self expectedDigit ] ].
	^ aBlock value: isNegative value: digits
]

{ #category : 'private' }
NumberParser >> readNamedFloatNegative: isNegative [

	(self readWord: 'NaN') ifTrue: [ ^ Float nan ].
	(self readWord: 'Infinity') ifFalse: [ ^ self expectedDigit ].
	^ isNegative ifTrue: [ Float negativeInfinity ] ifFalse: [ Float infinity ]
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
NumberParser >> finishNumber: digits negative: isNegative [

	| places mantissa exponent |
	places := self readPlaces.
	mantissa := self valueOf: digits , places negative: isNegative.
	exponent := self readExponent.
	exponent ifNil: [
		(self readScaleOr: places size) ifNotNil: [ :scale |
			^ mantissa / (base raisedTo: places size) asScaledDecimal: scale ].
		exponent := 0 ].
	(places isEmpty and: [ exponent >= 0 ]) ifTrue: [ ^ mantissa * (base raisedTo: exponent) ].
	^ (self floatFrom: mantissa abs exponent: exponent - places size) * (isNegative ifTrue: [ -1.0 ] ifFalse: [ 1.0 ])
]

{ #category : 'private' }
NumberParser >> floatFrom: mantissa exponent: exponent [
	"Settle what is far out of range first, so that a huge exponent costs nothing."

	| bits |
	bits := mantissa highBit + (exponent * (base log: 2)).
	(mantissa = 0 or: [ bits < -1100 ]) ifTrue: [ ^ 0.0 ].
	bits > 1100 ifTrue: [ ^ Float infinity ].
	exponent >= 0 ifTrue: [ ^ (mantissa * (base raisedTo: exponent)) asFloat ].
	^ (Fraction numerator: mantissa denominator: (base raisedTo: exponent negated)) asFloat
]

{ #category : 'private' }
NumberParser >> valueOf: digits negative: isNegative [

	| magnitude |
	magnitude := Integer fromDigits: digits base: base.
	^ isNegative ifTrue: [ magnitude negated ] ifFalse: [ magnitude ]
]

{ #category : 'private' }
NumberParser >> readDigits [

	^ self readDigitsBase: base
]

{ #category : 'private' }
NumberParser >> readDigitsBase: radix [

	| digits next |
	digits := (String new: 16) writeStream.
	[ (next := sourceStream peek) isCharacter and: [ next codePoint < 128 and: [ next digitValue between: 0 and: radix - 1 ] ] ]
		whileTrue: [ digits nextPut: sourceStream next ].
	^ digits contents
]

{ #category : 'private' }
NumberParser >> readPlaces [

	| places |
	(sourceStream peekFor: $.) ifFalse: [ ^ '' ].
	places := self readDigits.
	places isEmpty ifTrue: [ sourceStream skip: -1 ].
	^ places
]

{ #category : 'private' }
NumberParser >> readExponent [

	| start isNegative |
	(sourceStream atEnd not and: [ self exponentLetters includes: sourceStream peek ]) ifFalse: [ ^ nil ].
	start := sourceStream position.
	sourceStream next.
	isNegative := sourceStream peekFor: $-.
	(isNegative not and: [ self allowPlusSignInExponent ]) ifTrue: [ sourceStream peekFor: $+ ].
	(self nextUnsignedIntegerOrNilBase: 10) ifNotNil: [ :size | ^ isNegative ifTrue: [ size negated ] ifFalse: [ size ] ].
	sourceStream position: start.
	^ nil
]

{ #category : 'private' }
NumberParser >> readScaleOr: placeCount [

	(sourceStream peekFor: $s) ifFalse: [ ^ nil ].
	(self nextUnsignedIntegerOrNilBase: 10) ifNotNil: [ :scale | ^ scale ].
	(sourceStream atEnd or: [ sourceStream peek isLetter not ]) ifTrue: [ ^ placeCount ].
	"The s starts a unary message."
	sourceStream skip: -1.
	^ nil
]
