"
I am the common protocol of integers, fractions and floats. When two kinds meet in an operation, the receiver sends adaptToInteger:andSend: or one of its siblings to the argument, which is how new kinds of number join in.
"
Class {
	#name : 'Number',
	#superclass : 'Magnitude',
	#package : 'Kernel'
}

{ #category : 'instance creation' }
Number class >> new [
	"Refuse to make a bare Number; subclasses instantiate as usual."

	self == Number ifTrue: [ ^ self error: 'Number is abstract: write a literal or use a subclass' ].
	^ super new
]

{ #category : 'testing' }
Number class >> isAbstract [

	^ self == Number
]

{ #category : 'constants' }
Number class >> one [
	"Answer the neutral element of multiplication."

	^ 1
]

{ #category : 'arithmetic' }
Number >> + aNumber [
	"Answer the sum of the receiver and aNumber."

	^ self subclassResponsibility
]

{ #category : 'arithmetic' }
Number >> - aNumber [
	"Answer the receiver less aNumber."

	^ self subclassResponsibility
]

{ #category : 'arithmetic' }
Number >> * aNumber [
	"Answer the product of the receiver and aNumber."

	^ self subclassResponsibility
]

{ #category : 'arithmetic' }
Number >> / aNumber [
	"Answer the receiver divided by aNumber."

	^ self subclassResponsibility
]

{ #category : 'arithmetic' }
Number >> // aNumber [
	"Answer the quotient, rounded toward negative infinity."
	"(-7.5 // 2) >>> -4"

	^ (self / aNumber) floor
]

{ #category : 'arithmetic' }
Number >> \\ aNumber [
	"Answer the remainder of //, which has the sign of aNumber."
	"(-7.5 \\ 2) >>> 0.5"

	^ self - (self // aNumber * aNumber)
]

{ #category : 'arithmetic' }
Number >> % aNumber [
	"Answer the remainder of //, as \\ does."

	^ self \\ aNumber
]

{ #category : 'arithmetic' }
Number >> quo: aNumber [
	"Answer the quotient, rounded toward zero."
	"(-7.5 quo: 2) >>> -3"

	^ (self / aNumber) truncated
]

{ #category : 'arithmetic' }
Number >> rem: aNumber [
	"Answer the remainder of quo:, which has the sign of the receiver."
	"(-7.5 rem: 2) >>> -1.5"

	^ self - ((self quo: aNumber) * aNumber)
]

{ #category : 'arithmetic' }
Number >> abs [
	"Answer the receiver's distance from zero."
	"-4 abs >>> 4"

	^ self < 0 ifTrue: [ self negated ] ifFalse: [ self ]
]

{ #category : 'arithmetic' }
Number >> negated [
	"Answer the receiver with the opposite sign."

	^ 0 - self
]

{ #category : 'arithmetic' }
Number >> reciprocal [
	"Answer one divided by the receiver."
	"4 reciprocal >>> (1/4)"

	^ 1 / self
]

{ #category : 'arithmetic' }
Number >> squared [
	"Answer the receiver multiplied by itself."

	^ self * self
]

{ #category : 'arithmetic' }
Number >> percent [
	"Answer that many hundredths."
	"25 percent >>> (1/4)"

	^ self / 100
]

{ #category : 'arithmetic' }
Number >> sign [
	"Answer 1, 0 or -1 as the receiver is above, at or below zero."

	self > 0 ifTrue: [ ^ 1 ].
	^ self < 0 ifTrue: [ -1 ] ifFalse: [ 0 ]
]

{ #category : 'arithmetic' }
Number >> signBit [
	"Answer 1 if the receiver carries a minus sign, else 0."

	^ self < 0 ifTrue: [ 1 ] ifFalse: [ 0 ]
]

{ #category : 'arithmetic' }
Number >> sign: aNumber [
	"Answer the receiver's magnitude with the sign of aNumber."
	"(5 sign: -2) >>> -5"

	^ aNumber copySignTo: self
]

{ #category : 'arithmetic' }
Number >> copySignTo: aNumber [
	"Answer the magnitude of aNumber with the receiver's sign."

	^ self signBit = aNumber signBit ifTrue: [ aNumber ] ifFalse: [ aNumber negated ]
]

{ #category : 'testing' }
Number >> isNumber [

	^ true
]

{ #category : 'testing' }
Number >> isZero [
	"Answer whether the receiver equals zero."

	^ self = 0
]

{ #category : 'testing' }
Number >> isNaN [
	"Answer whether the receiver is the float that stands for no number."

	^ false
]

{ #category : 'testing' }
Number >> isInfinite [
	"Answer whether the receiver is one of the two infinite floats."

	^ false
]

{ #category : 'testing' }
Number >> negative [
	"Answer whether the receiver is below zero."

	^ self < 0
]

{ #category : 'testing' }
Number >> positive [
	"Answer whether the receiver is zero or above."

	^ self >= 0
]

{ #category : 'testing' }
Number >> strictlyPositive [
	"Answer whether the receiver is above zero."

	^ self > 0
]

{ #category : 'testing' }
Number >> even [
	"Answer whether two divides the receiver."

	^ self \\ 2 = 0
]

{ #category : 'testing' }
Number >> odd [
	"Answer whether two does not divide the receiver."

	^ self even not
]

{ #category : 'testing' }
Number >> isDivisibleBy: aNumber [
	"Answer whether aNumber is an integer that divides the receiver without remainder."
	"(12 isDivisibleBy: 4) >>> true"

	^ aNumber isInteger and: [ aNumber ~= 0 and: [ self \\ aNumber = 0 ] ]
]

{ #category : 'testing' }
Number >> closeTo: aNumber [
	"Answer whether the two are equal, give or take rounding if either is a float."
	"(0.1 + 0.2 closeTo: 0.3) >>> true"

	^ aNumber isFloat ifTrue: [ self asFloat closeTo: aNumber ] ifFalse: [ self = aNumber ]
]

{ #category : 'testing' }
Number >> closeTo: aNumber precision: tolerance [
	"Answer whether aNumber is at most tolerance away."

	^ aNumber isNumber and: [ self = aNumber or: [ (self - aNumber) abs <= tolerance ] ]
]

{ #category : 'testing' }
Number >> isPowerOfTwo [
	^ self > 0 and: [ self = (2 raisedTo: (self log: 2) rounded) ]
]

{ #category : 'rounding' }
Number >> truncated [
	"Answer the nearest integer toward zero."

	^ self quo: 1
]

{ #category : 'rounding' }
Number >> floor [
	"Answer the greatest integer that is not above the receiver."
	"-2.5 floor >>> -3"

	| whole |
	whole := self truncated.
	^ self < whole ifTrue: [ whole - 1 ] ifFalse: [ whole ]
]

{ #category : 'rounding' }
Number >> ceiling [
	"Answer the least integer that is not below the receiver."
	"2.5 ceiling >>> 3"

	| whole |
	whole := self truncated.
	^ self > whole ifTrue: [ whole + 1 ] ifFalse: [ whole ]
]

{ #category : 'rounding' }
Number >> rounded [
	"Answer the nearest integer; halves go away from zero."
	"-2.5 rounded >>> -3"

	^ self truncated + (self fractionPart * 2) truncated
]

{ #category : 'rounding' }
Number >> round: places [
	"Answer the receiver rounded to that many decimal places."
	"((2/3) round: 1) >>> (7/10)"

	^ self roundTo: (10 raisedTo: places negated)
]

{ #category : 'rounding' }
Number >> roundTo: step [
	"Answer the nearest multiple of step."
	"(37 roundTo: 5) >>> 35"

	^ (self / step) rounded * step
]

{ #category : 'rounding' }
Number >> roundUpTo: step [
	"Answer the nearest multiple of step toward positive infinity."

	^ (self / step) ceiling * step
]

{ #category : 'rounding' }
Number >> roundDownTo: step [
	"Answer the nearest multiple of step toward negative infinity."

	^ (self / step) floor * step
]

{ #category : 'rounding' }
Number >> truncateTo: step [
	"Answer the nearest multiple of step toward zero."

	^ (self quo: step) * step
]

{ #category : 'rounding' }
Number >> integerPart [
	"Answer the part before the point."

	^ self truncated
]

{ #category : 'rounding' }
Number >> fractionPart [
	"Answer the part after the point, with the receiver's sign."
	"(7/2) fractionPart >>> (1/2)"

	^ self - self truncated
]

{ #category : 'rounding' }
Number >> clampBetween: low and: high [
	"Answer the value nearest to the receiver from low to high."

	^ self min: high max: low
]

{ #category : 'rounding' }
Number >> reduce [
	"Answer the receiver in its simplest form."

	^ self
]

{ #category : 'converting' }
Number >> asNumber [
	"Answer the receiver, which is a number already."

	^ self
]

{ #category : 'converting' }
Number >> asInteger [
	"Answer the nearest integer toward zero."

	^ self truncated
]

{ #category : 'converting' }
Number >> asFloat [
	"Answer the nearest floating-point number."

	^ self subclassResponsibility
]

{ #category : 'converting' }
Number >> asFraction [
	"Answer the integer or fraction with the same value."

	^ self subclassResponsibility
]

{ #category : 'converting' }
Number >> asScaledDecimal [
	"Answer a scaled decimal that shows eight places."

	^ self asScaledDecimal: 8
]

{ #category : 'converting' }
Number >> asScaledDecimal: places [
	"Answer a scaled decimal of the same value that shows that many places."
	"((1/8) asScaledDecimal: 2) printString >>> '0.13s2'"

	^ ScaledDecimal newFromNumber: self scale: places
]

{ #category : 'coercing' }
Number >> adaptToInteger: anInteger andSend: selector [

	^ self subclassResponsibility
]

{ #category : 'coercing' }
Number >> adaptToFraction: aFraction andSend: selector [

	^ self subclassResponsibility
]

{ #category : 'coercing' }
Number >> adaptToFloat: aFloat andSend: selector [

	^ aFloat perform: selector with: self asFloat
]

{ #category : 'coercing' }
Number >> adaptToFloat: aFloat andCompare: selector [
	"Compare exactly, since rounding the receiver to a float would make unequal numbers equal."

	^ aFloat isFinite
		ifTrue: [ aFloat asTrueFraction perform: selector with: self ]
		ifFalse: [ aFloat perform: selector with: 0.0 ]
]

{ #category : 'coercing' }
Number >> adaptToCollection: aCollection andSend: selector [
	"Apply the operation between each element and the receiver."

	^ aCollection collect: [ :each | each perform: selector with: self ]
]

{ #category : 'intervals' }
Number >> to: stop [
	"Answer the interval from the receiver to stop, in steps of one."
	"(1 to: 3) asArray >>> #(1 2 3)"

	^ Interval from: self to: stop by: 1
]

{ #category : 'intervals' }
Number >> to: stop by: step [
	"Answer the interval from the receiver to stop, in the given steps."
	"(9 to: 1 by: -4) asArray >>> #(9 5 1)"

	^ Interval from: self to: stop by: step
]

{ #category : 'intervals' }
Number >> to: stop do: aBlock [
	"Evaluate aBlock with each number from the receiver to stop, in steps of one."

	| each |
	each := self.
	[ each <= stop ] whileTrue: [
		aBlock value: each.
		each := each + 1 ]
]

{ #category : 'intervals' }
Number >> to: stop by: step do: aBlock [
	"Evaluate aBlock with each number from the receiver to stop, in the given steps."

	| each rising |
	step = 0 ifTrue: [ ^ self error: 'step must be non-zero' ].
	rising := step > 0.
	each := self.
	[ rising ifTrue: [ each <= stop ] ifFalse: [ each >= stop ] ] whileTrue: [
		aBlock value: each.
		each := each + step ]
]

{ #category : 'enumerating' }
Number >> timesRepeat: aBlock [
	"Evaluate aBlock that many times."

	1 to: self do: [ :round | aBlock value ]
]

{ #category : 'private' }
Number >> signalZeroDivide [

	^ (ZeroDivide dividend: self) signal
]
