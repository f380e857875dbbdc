Extension { #name : 'Number' }

{ #category : 'mathematical functions' }
Number >> sqrt [
	"Answer the square root."

	^ self asFloat sqrt
]

{ #category : 'mathematical functions' }
Number >> nthRoot: degree [
	"Answer the number that gives the receiver when raised to degree."

	^ self asFloat nthRoot: degree
]

{ #category : 'mathematical functions' }
Number >> exp [
	"Answer e raised to the receiver."

	^ self asFloat exp
]

{ #category : 'mathematical functions' }
Number >> ln [
	"Answer the natural logarithm."

	^ self asFloat ln
]

{ #category : 'mathematical functions' }
Number >> log [
	"Answer the logarithm in base ten."
	"100 log >>> 2.0"

	^ self log: 10
]

{ #category : 'mathematical functions' }
Number >> log: base [
	"Answer the logarithm in the given base."
	"(8 log: 2) >>> 3.0"

	^ self ln / base ln
]

{ #category : 'mathematical functions' }
Number >> floorLog: base [
	"Answer the greatest power that base can be raised to without passing the receiver."
	"(1000 floorLog: 10) >>> 3"

	| power |
	power := (self log: base) rounded.
	^ (base raisedTo: power) > self ifTrue: [ power - 1 ] ifFalse: [ power ]
]

{ #category : 'mathematical functions' }
Number >> ** exponent [
	"Answer the receiver raised to exponent."

	^ self raisedTo: exponent
]

{ #category : 'mathematical functions' }
Number >> raisedTo: exponent [
	"Answer the receiver raised to exponent, exactly where both are exact and the result can be."
	"(3 raisedTo: 4) >>> 81"
	"(27 raisedTo: 2/3) >>> 9"

	exponent isInteger ifTrue: [ ^ self raisedToInteger: exponent ].
	exponent isFraction ifTrue: [ ^ self raisedToFraction: exponent ].
	self < 0 ifTrue: [ ^ ArithmeticError signal: 'A negative number has no real power with an inexact exponent' ].
	(exponent = 0 or: [ exponent = 1 ]) ifTrue: [ ^ self raisedToInteger: exponent truncated ].
	^ self raisedByLogarithmTo: exponent
]

{ #category : 'mathematical functions' }
Number >> raisedToInteger: exponent [
	"Answer the receiver multiplied by itself, exponent times."

	| power |
	exponent < 0 ifTrue: [ ^ (self raisedToInteger: 0 - exponent) reciprocal ].
	exponent = 0 ifTrue: [ ^ self class one ].
	power := self.
	exponent highBit - 1 to: 1 by: -1 do: [ :position |
		power := power * power.
		(exponent bitAt: position) = 1 ifTrue: [ power := power * self ] ].
	^ power
]

{ #category : 'mathematical functions' }
Number >> raisedToFraction: exponent [
	"Answer the receiver raised to a fraction; a negative receiver needs an odd denominator."

	| magnitude |
	self negative ifFalse: [ ^ self raisedByLogarithmTo: exponent ].
	exponent denominator even ifTrue: [ ^ ArithmeticError signal: 'A negative number has no even root' ].
	magnitude := self negated raisedByLogarithmTo: exponent.
	^ exponent numerator even ifTrue: [ magnitude ] ifFalse: [ magnitude negated ]
]

{ #category : 'mathematical functions' }
Number >> interpolateTo: aNumber at: progress [
	"Answer the number that lies that share of the way from the receiver to aNumber."
	"(10 interpolateTo: 20 at: 1/4) >>> (25/2)"

	^ (aNumber - self) * progress + self
]

{ #category : 'trigonometry' }
Number >> sin [
	"Answer the sine of an angle in radians."

	^ self asFloat sin
]

{ #category : 'trigonometry' }
Number >> cos [
	"Answer the cosine of an angle in radians."

	^ self asFloat cos
]

{ #category : 'trigonometry' }
Number >> tan [
	"Answer the tangent of an angle in radians."

	^ self asFloat tan
]

{ #category : 'trigonometry' }
Number >> arcSin [
	"Answer the angle in radians whose sine is the receiver."

	^ self asFloat arcSin
]

{ #category : 'trigonometry' }
Number >> arcCos [
	"Answer the angle in radians whose cosine is the receiver."

	^ self asFloat arcCos
]

{ #category : 'trigonometry' }
Number >> arcTan [
	"Answer the angle in radians whose tangent is the receiver."

	^ self asFloat arcTan
]

{ #category : 'trigonometry' }
Number >> arcTan: x [
	"Answer the angle in radians, from -pi to pi, of the point with that x and the receiver as y."

	^ self asFloat arcTan: x
]

{ #category : 'trigonometry' }
Number >> degreeSin [
	"Answer the sine of an angle in degrees, exactly at multiples of 90."
	"180 degreeSin >>> 0.0"

	| angle |
	(self isNaN or: [ self isInfinite ]) ifTrue: [ ^ Float nan ].
	angle := self asSmallAngleDegrees.
	angle abs > 90 ifTrue: [ angle := 180 * angle sign - angle ].
	^ angle degreesToRadians sin
]

{ #category : 'trigonometry' }
Number >> degreeCos [
	"Answer the cosine of an angle in degrees, exactly at multiples of 90."

	^ (self + 90) degreeSin
]

{ #category : 'trigonometry' }
Number >> degreesToRadians [
	"Answer the angle in radians."

	^ self asFloat * (Float pi / 180.0)
]

{ #category : 'trigonometry' }
Number >> radiansToDegrees [
	"Answer the angle in degrees."

	^ self asFloat / (Float pi / 180.0)
]

{ #category : 'trigonometry' }
Number >> asSmallPositiveDegrees [
	"Answer the same direction as an angle from 0 up to 360."

	^ self \\ 360
]

{ #category : 'trigonometry' }
Number >> asSmallAngleDegrees [
	"Answer the same direction as an angle from -180 to 180."
	"270 asSmallAngleDegrees >>> -90"

	| angle |
	angle := self \\ 360.
	^ angle > 180 ifTrue: [ angle - 360 ] ifFalse: [ angle ]
]

{ #category : 'private' }
Number >> raisedByLogarithmTo: exponent [

	self = 0 ifFalse: [ ^ (exponent * self ln) exp ].
	^ exponent < 0 ifTrue: [ 1 signalZeroDivide ] ifFalse: [ self ]
]

{ #category : 'private' }
Number >> checkRootDegree: degree [

	(degree isInteger and: [ degree > 0 ]) ifFalse: [ ArithmeticError signal: 'The degree of a root must be a positive integer' ].
	(degree even and: [ self negative ]) ifTrue: [ ArithmeticError signal: 'A negative number has no even root' ]
]
