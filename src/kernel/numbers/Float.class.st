"
I am an IEEE 754 double-precision number. Arithmetic with me rounds; comparison with an integer or a fraction is exact.
"
Class {
	#name : 'Float',
	#superclass : 'Number',
	#classVars : [ 'NaN' ],
	#package : 'Kernel'
}

{ #category : 'instance creation' }
Float class >> basicNew [

	^ BoxedFloat64 basicNew
]

{ #category : 'instance creation' }
Float class >> basicNew: wordCount [

	^ BoxedFloat64 basicNew
]

{ #category : 'testing' }
Float class >> isAbstract [

	^ self == Float
]

{ #category : 'constants' }
Float class >> zero [
	"Answer the neutral element of addition."

	^ 0.0
]

{ #category : 'constants' }
Float class >> one [

	^ 1.0
]

{ #category : 'constants' }
Float class >> negativeZero [
	"Answer the zero with its sign bit set."

	^ 0.0 negated
]

{ #category : 'constants' }
Float class >> pi [
	"Answer the ratio of a circle's circumference to its diameter."

	^ 3.141592653589793
]

{ #category : 'constants' }
Float class >> halfPi [
	"Answer a right angle in radians."

	^ 1.5707963267948966
]

{ #category : 'constants' }
Float class >> twoPi [
	"Answer a full turn in radians."

	^ 6.283185307179586
]

{ #category : 'constants' }
Float class >> threePi [
	"Answer a turn and a half in radians."

	^ self pi * 3
]

{ #category : 'constants' }
Float class >> e [
	"Answer the base of natural logarithms."

	^ 2.718281828459045
]

{ #category : 'constants' }
Float class >> infinity [
	"Answer the float above every number."

	^ self fmax * 2.0
]

{ #category : 'constants' }
Float class >> negativeInfinity [
	"Answer the float below every number."

	^ self fmax * -2.0
]

{ #category : 'constants' }
Float class >> nan [
	"Answer the float that stands for no number and equals nothing, itself included."

	^ NaN ifNil: [ NaN := BoxedFloat64 basicNew at: 1 put: 16rFFF80000; yourself ]
]

{ #category : 'constants' }
Float class >> fmax [
	"Answer the greatest finite float."

	^ 1.7976931348623157e308
]

{ #category : 'constants' }
Float class >> fmin [
	"Answer the least float above zero."

	^ self fminDenormalized
]

{ #category : 'constants' }
Float class >> fminDenormalized [
	"Answer the least float above zero."

	^ self fromIEEE64Bit: 1
]

{ #category : 'constants' }
Float class >> fminNormalized [
	"Answer the least float above zero that has full precision."

	^ 1.0 timesTwoPower: self emin
]

{ #category : 'constants' }
Float class >> emax [
	"Answer the exponent of the greatest finite float."

	^ 1023
]

{ #category : 'constants' }
Float class >> emin [
	"Answer the exponent of the least float with full precision."

	^ -1022
]

{ #category : 'constants' }
Float class >> precision [
	"Answer how many bits a significand has."

	^ 53
]

{ #category : 'constants' }
Float class >> radix [
	"Answer the base that floats are stored in."

	^ 2
]

{ #category : 'constants' }
Float class >> denormalized [
	"Answer whether floats lose precision gradually near zero."

	^ true
]

{ #category : 'constants' }
Float class >> machineEpsilon [
	"Answer the gap between 1.0 and the next float."

	^ 1.0 ulp
]

{ #category : 'constants' }
Float class >> epsilon [
	"Answer the error that approximated functions aim to stay below."

	^ 1.0e-12
]

{ #category : 'constants' }
Float class >> defaultComparisonPrecision [
	"Answer the tolerance of closeTo:."

	^ 0.0001
]

{ #category : 'constants' }
Float class >> maxExactInteger [
	"Answer the integer up to which every integer is also a float."

	^ 1 bitShift: self precision
]

{ #category : 'constants' }
Float class >> maxLog [
	"Answer the natural logarithm of the greatest finite float."

	^ self fmax ln
]

{ #category : 'arithmetic' }
Float >> + aNumber [
	"Answer the sum of the receiver and aNumber."

	<primitive: 'numberAdd'>
	^ aNumber adaptToFloat: self andSend: #+
]

{ #category : 'arithmetic' }
Float >> - aNumber [
	"Answer the receiver less aNumber."

	<primitive: 'numberSubtract'>
	^ aNumber adaptToFloat: self andSend: #-
]

{ #category : 'arithmetic' }
Float >> * aNumber [
	"Answer the product of the receiver and aNumber."

	<primitive: 'numberMultiply'>
	^ aNumber adaptToFloat: self andSend: #*
]

{ #category : 'arithmetic' }
Float >> / aNumber [
	"Answer the quotient; dividing by zero signals ZeroDivide."

	<primitive: 'numberDivide'>
	(aNumber isNumber and: [ aNumber = 0 ]) ifTrue: [ ^ self signalZeroDivide ].
	^ aNumber adaptToFloat: self andSend: #/
]

{ #category : 'arithmetic' }
Float >> negated [

	^ self * -1.0
]

{ #category : 'arithmetic' }
Float >> abs [

	^ self <= 0.0 ifTrue: [ 0.0 - self ] ifFalse: [ self ]
]

{ #category : 'arithmetic' }
Float >> timesTwoPower: exponent [
	"Answer the receiver times two raised to exponent."
	"(1.5 timesTwoPower: 3) >>> 12.0"

	<primitive: 'floatTimesTwoPower'>
	^ self * (2.0 raisedTo: exponent)
]

{ #category : 'comparing' }
Float >> < aNumber [
	"Answer whether the receiver is less than aNumber."

	<primitive: 'numberLess'>
	^ aNumber adaptToFloat: self andCompare: #<
]

{ #category : 'comparing' }
Float >> <= aNumber [
	"Answer whether the receiver is at most aNumber."

	<primitive: 'numberLessOrEqual'>
	^ aNumber adaptToFloat: self andCompare: #<=
]

{ #category : 'comparing' }
Float >> > aNumber [
	"Answer whether the receiver is greater than aNumber."

	<primitive: 'numberGreater'>
	^ aNumber adaptToFloat: self andCompare: #>
]

{ #category : 'comparing' }
Float >> >= aNumber [
	"Answer whether the receiver is at least aNumber."

	<primitive: 'numberGreaterOrEqual'>
	^ aNumber adaptToFloat: self andCompare: #>=
]

{ #category : 'comparing' }
Float >> = anObject [
	"Answer whether anObject is a number of exactly the same value."

	<primitive: 'numberEqual'>
	^ anObject isNumber and: [ anObject adaptToFloat: self andCompare: #= ]
]

{ #category : 'comparing' }
Float >> hash [
	"Agree with the integer of the same value, if there is one."

	self fractionPart = 0.0 ifTrue: [ self isFinite ifTrue: [ ^ self truncated hash ] ].
	^ self asIEEE64BitWord hash
]

{ #category : 'comparing' }
Float >> closeTo: aNumber [
	"Answer whether aNumber is within Float defaultComparisonPrecision of the receiver."

	^ self closeTo: aNumber precision: Float defaultComparisonPrecision
]

{ #category : 'comparing' }
Float >> literalEqual: anObject [

	^ anObject isFloat and: [ self asIEEE64BitWord = anObject asIEEE64BitWord ]
]

{ #category : 'testing' }
Float >> isFloat [

	^ true
]

{ #category : 'testing' }
Float >> isNaN [

	^ (self = self) not
]

{ #category : 'testing' }
Float >> isFinite [
	"Answer whether the receiver is neither infinite nor NaN."

	^ self - self = 0.0
]

{ #category : 'testing' }
Float >> isInfinite [

	^ self abs > Float fmax
]

{ #category : 'testing' }
Float >> isLiteral [

	^ self isFinite
]

{ #category : 'testing' }
Float >> isSelfEvaluating [

	^ true
]

{ #category : 'testing' }
Float >> isPowerOfTwo [
	"Answer whether the receiver is two raised to some integer."

	^ self isFinite and: [ self significand = 1.0 ]
]

{ #category : 'rounding' }
Float >> truncated [
	"Answer the nearest integer toward zero."
	"-2.7 truncated >>> -2"

	<primitive: 'floatTruncated'>
	^ self error: 'Cannot truncate this number'
]

{ #category : 'rounding' }
Float >> fractionPart [

	<primitive: 'floatFractionPart'>
	^ self primitiveFailed
]

{ #category : 'rounding' }
Float >> integerPart [

	^ self - self fractionPart
]

{ #category : 'rounding' }
Float >> round: places [
	"Answer the receiver rounded to that many decimal places."
	"(3.14159 round: 3) >>> 3.142"

	^ (self asTrueFraction round: places) asFloat
]

{ #category : 'rounding' }
Float >> reduce [
	"Answer the nearest integer if the receiver is close to it, else the receiver."

	^ (self closeTo: self rounded) ifTrue: [ self rounded ] ifFalse: [ self ]
]

{ #category : 'converting' }
Float >> asFloat [

	^ self
]

{ #category : 'converting' }
Float >> asFraction [

	^ self asTrueFraction
]

{ #category : 'converting' }
Float >> asTrueFraction [
	"Answer the integer or fraction that has exactly the receiver's value."
	"0.375 asTrueFraction >>> (3/8)"

	self isFinite ifFalse: [ ^ self error: 'Cannot represent ' , self printString , ' as a fraction' ].
	^ self sign * self significandAsInteger * (2 raisedToInteger: self lastPlace)
]

{ #category : 'converting' }
Float >> asExactFraction [
	"Answer the integer or fraction that has exactly the receiver's value."

	^ self asTrueFraction
]

{ #category : 'converting' }
Float >> asMinimalDecimalFraction [
	"Answer the fraction that the receiver's printed digits stand for."
	"0.1 asMinimalDecimalFraction >>> (1/10)"

	self isFinite ifFalse: [ ^ self asTrueFraction ].
	^ self shortestDigitsInBase: 10 do: [ :digits :exponent |
		self sign * (Integer readFrom: digits) * (10 raisedToInteger: exponent + 1 - digits size) ]
]

{ #category : 'converting' }
Float >> asApproximateFraction [
	"Answer a simple fraction that agrees with the receiver to about ten digits."
	"0.3333333333333 asApproximateFraction >>> (1/3)"

	^ self asApproximateFractionAtOrder: 0
]

{ #category : 'converting' }
Float >> asApproximateFractionAtOrder: order [
	"Answer the continued fraction cut after that many terms; 0 goes on to about ten digits."

	| exact terms rest estimate |
	exact := self asTrueFraction.
	terms := OrderedCollection new.
	rest := exact.
	[
		terms addFirst: rest truncated.
		estimate := terms allButFirst inject: terms first into: [ :tail :term | term + tail reciprocal ].
		terms size - 1 = order & (order > 0) or: [ (exact - estimate) abs * 10000000000 <= exact abs ]
	] whileFalse: [ rest := rest fractionPart reciprocal ].
	^ estimate
]

{ #category : 'converting' }
Float >> asScaledDecimal [
	"Answer a scaled decimal that shows fourteen places."

	^ self asScaledDecimal: 14
]

{ #category : 'copying' }
Float >> deepCopy [

	^ self copy
]

{ #category : 'coercing' }
Float >> adaptToInteger: anInteger andSend: selector [

	^ anInteger asFloat perform: selector with: self
]

{ #category : 'coercing' }
Float >> adaptToFraction: aFraction andSend: selector [

	^ aFraction asFloat perform: selector with: self
]

{ #category : 'coercing' }
Float >> adaptToFraction: aFraction andCompare: selector [

	^ self isFinite
		ifTrue: [ aFraction perform: selector with: self asTrueFraction ]
		ifFalse: [ 0.0 perform: selector with: self ]
]

{ #category : 'coercing' }
Float >> adaptToFloat: aFloat andSend: selector [
	"Two floats need no conversion, so the primitive has refused them."

	^ aFloat primitiveFailed
]
