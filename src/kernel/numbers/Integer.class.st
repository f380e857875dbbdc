"
I am a whole number of any size up to Integer maxBits. Results move between SmallInteger and the two large classes by themselves.
"
Class {
	#name : 'Integer',
	#superclass : 'Number',
	#package : 'Kernel'
}

{ #category : 'instance creation' }
Integer class >> new [
	"Refuse, unless this is a class of large integers, whose instances can be filled byte by byte."

	(self includesBehavior: LargeInteger) ifTrue: [ ^ self new: 0 ].
	^ self error: 'Integers are made by literals and arithmetic, not by new'
]

{ #category : 'instance creation' }
Integer class >> new: byteCount neg: isNegative [
	"Answer a large integer of zeroed bytes, to be filled with byteAt:put:."

	^ (isNegative ifTrue: [ LargeNegativeInteger ] ifFalse: [ LargePositiveInteger ]) new: byteCount
]

{ #category : 'instance creation' }
Integer class >> byte1: lowest byte2: second byte3: third byte4: highest [
	"Answer the unsigned integer made of four bytes."

	^ highest * 256 + third * 256 + second * 256 + lowest
]

{ #category : 'testing' }
Integer class >> isAbstract [

	^ self == Integer
]

{ #category : 'constants' }
Integer class >> maxBits [
	"Answer how many bits an integer's magnitude may have."

	<primitive: 'integerMaxBits'>
	^ self primitiveFailed
]

{ #category : 'arithmetic' }
Integer >> + aNumber [
	"Answer the sum of the receiver and aNumber."
	"3 + 4 >>> 7"

	<primitive: 'numberAdd'>
	^ self retry: #+ with: aNumber
]

{ #category : 'arithmetic' }
Integer >> - aNumber [
	"Answer the receiver less aNumber."

	<primitive: 'numberSubtract'>
	^ self retry: #- with: aNumber
]

{ #category : 'arithmetic' }
Integer >> * aNumber [
	"Answer the product of the receiver and aNumber."

	<primitive: 'numberMultiply'>
	^ self retry: #* with: aNumber
]

{ #category : 'arithmetic' }
Integer >> / aNumber [
	"Answer the exact quotient, which is a fraction unless aNumber divides the receiver."
	"(6 / 4) printString >>> '(3/2)'"

	<primitive: 'numberDivide'>
	(aNumber isNumber and: [ aNumber = 0 ]) ifTrue: [ ^ self signalZeroDivide ].
	aNumber isInteger ifTrue: [ ^ Fraction reducing: self over: aNumber ].
	^ aNumber adaptToInteger: self andSend: #/
]

{ #category : 'arithmetic' }
Integer >> // aNumber [
	"Answer the quotient, rounded toward negative infinity."
	"-7 // 2 >>> -4"

	<primitive: 'integerFloorDivide'>
	^ super // aNumber
]

{ #category : 'arithmetic' }
Integer >> \\ aNumber [
	"Answer the remainder of //, which has the sign of aNumber."
	"-7 \\ 2 >>> 1"

	<primitive: 'integerModulo'>
	aNumber == 0 ifTrue: [ ^ self signalZeroDivide ].
	^ super \\ aNumber
]

{ #category : 'arithmetic' }
Integer >> \\\ anInteger [
	"Answer the remainder of //, as \\ does."

	^ self \\ anInteger
]

{ #category : 'arithmetic' }
Integer >> quo: aNumber [
	"Answer the quotient, rounded toward zero."
	"(-7 quo: 2) >>> -3"

	<primitive: 'integerQuotient'>
	^ super quo: aNumber
]

{ #category : 'arithmetic' }
Integer >> rem: aNumber [
	"Answer the remainder of quo:, which has the sign of the receiver."
	"(-7 rem: 2) >>> -1"

	<primitive: 'integerRemainder'>
	aNumber == 0 ifTrue: [ ^ self signalZeroDivide ].
	^ super rem: aNumber
]

{ #category : 'arithmetic' }
Integer >> gcd: anInteger [
	"Answer the greatest common divisor, which is never negative."
	"(12 gcd: -18) >>> 6"

	<primitive: 'integerGcd'>
	^ self error: 'gcd: needs an integer, not ' , anInteger printString
]

{ #category : 'arithmetic' }
Integer >> lcm: anInteger [
	"Answer the least common multiple."
	"(4 lcm: 6) >>> 12"

	anInteger = 0 ifTrue: [ ^ 0 ].
	^ self // (self gcd: anInteger) * anInteger
]

{ #category : 'arithmetic' }
Integer >> alignedTo: step [
	"Answer the least multiple of step that is not below the receiver."

	^ self roundUpTo: step
]

{ #category : 'comparing' }
Integer >> < aNumber [
	"Answer whether the receiver is less than aNumber."

	<primitive: 'numberLess'>
	^ aNumber adaptToInteger: self andCompare: #<
]

{ #category : 'comparing' }
Integer >> <= aNumber [
	"Answer whether the receiver is at most aNumber."

	<primitive: 'numberLessOrEqual'>
	^ aNumber adaptToInteger: self andCompare: #<=
]

{ #category : 'comparing' }
Integer >> > aNumber [
	"Answer whether the receiver is greater than aNumber."

	<primitive: 'numberGreater'>
	^ aNumber adaptToInteger: self andCompare: #>
]

{ #category : 'comparing' }
Integer >> >= aNumber [
	"Answer whether the receiver is at least aNumber."

	<primitive: 'numberGreaterOrEqual'>
	^ aNumber adaptToInteger: self andCompare: #>=
]

{ #category : 'comparing' }
Integer >> = anObject [
	"Answer whether anObject is a number of the same value."
	"2 = 2.0 >>> true"

	<primitive: 'numberEqual'>
	^ anObject isNumber and: [ anObject adaptToInteger: self andCompare: #= ]
]

{ #category : 'comparing' }
Integer >> hash [

	<primitive: 'integerHash'>
	^ self primitiveFailed
]

{ #category : 'comparing' }
Integer >> hashMultiply [
	"Answer 28 bits scrambled from the receiver's lowest ones, as a step in computing a hash."

	<primitive: 'integerHashMultiply'>
	^ self primitiveFailed
]

{ #category : 'testing' }
Integer >> isInteger [

	^ true
]

{ #category : 'testing' }
Integer >> isFraction [

	^ true
]

{ #category : 'testing' }
Integer >> isLiteral [

	^ true
]

{ #category : 'testing' }
Integer >> isSelfEvaluating [

	^ true
]

{ #category : 'testing' }
Integer >> even [
	"Answer whether two divides the receiver."

	^ (self bitAnd: 1) = 0
]

{ #category : 'testing' }
Integer >> odd [
	"Answer whether two does not divide the receiver."

	^ (self bitAnd: 1) = 1
]

{ #category : 'rounding' }
Integer >> truncated [

	^ self
]

{ #category : 'rounding' }
Integer >> floor [

	^ self
]

{ #category : 'rounding' }
Integer >> ceiling [

	^ self
]

{ #category : 'rounding' }
Integer >> rounded [

	^ self
]

{ #category : 'converting' }
Integer >> asInteger [

	^ self
]

{ #category : 'converting' }
Integer >> asFloat [
	"Answer the nearest floating-point number."

	<primitive: 'integerAsFloat'>
	^ self primitiveFailed
]

{ #category : 'converting' }
Integer >> asFraction [

	^ self
]

{ #category : 'converting' }
Integer >> asScaledDecimal [
	"Answer a scaled decimal that shows no places."

	^ self asScaledDecimal: 0
]

{ #category : 'converting' }
Integer >> asCharacter [
	"Answer the character with the receiver as its code point."
	"97 asCharacter >>> $a"

	^ Character value: self
]

{ #category : 'converting' }
Integer >> asCharacterDigit [
	"Answer the character that writes the receiver as a digit."
	"11 asCharacterDigit >>> $B"

	^ Character digitValue: self
]

{ #category : 'converting' }
Integer >> normalize [
	"Answer the receiver in its smallest representation."

	^ self + 0
]

{ #category : 'accessing' }
Integer >> numerator [
	"Answer the receiver, seen as a fraction over one."

	^ self
]

{ #category : 'accessing' }
Integer >> denominator [
	"Answer one, the denominator of every integer."

	^ 1
]

{ #category : 'coercing' }
Integer >> adaptToInteger: anInteger andSend: selector [
	"Two integers need no conversion, so the primitive has refused them."

	^ anInteger primitiveFailed
]

{ #category : 'coercing' }
Integer >> adaptToFraction: aFraction andSend: selector [

	^ aFraction perform: selector with: (Fraction numerator: self denominator: 1)
]

{ #category : 'private' }
Integer >> retry: selector with: anObject [

	anObject isInteger ifTrue: [ ^ self signalTooLarge ].
	^ anObject adaptToInteger: self andSend: selector
]

{ #category : 'private' }
Integer >> signalTooLarge [

	^ ArithmeticError signal: 'The result would be longer than ' , Integer maxBits printString , ' bits, the limit for an integer'
]
