"
I am the exact ratio of two integers. Dividing integers makes me, in lowest terms and with a positive denominator.
"
Class {
	#name : 'Fraction',
	#superclass : 'Number',
	#instVars : [ 'numerator', 'denominator' ],
	#package : 'Kernel'
}

{ #category : 'instance creation' }
Fraction class >> numerator: top denominator: bottom [
	"Answer the ratio as given, without reducing it."

	^ self basicNew setNumerator: top denominator: bottom
]

{ #category : 'private' }
Fraction class >> reducing: top over: bottom [

	| divisor |
	bottom = 0 ifTrue: [ ^ top signalZeroDivide ].
	divisor := top gcd: bottom.
	bottom < 0 ifTrue: [ divisor := 0 - divisor ].
	^ self coprime: top // divisor over: bottom // divisor
]

{ #category : 'private' }
Fraction class >> coprime: top over: bottom [

	^ bottom = 1 ifTrue: [ top ] ifFalse: [ Fraction numerator: top denominator: bottom ]
]

{ #category : 'accessing' }
Fraction >> numerator [
	"Answer the integer above the line."

	^ numerator
]

{ #category : 'accessing' }
Fraction >> denominator [
	"Answer the integer below the line, which is positive."

	^ denominator
]

{ #category : 'arithmetic' }
Fraction >> + aNumber [
	"Answer the sum of the receiver and aNumber."
	"(1/2) + (1/3) >>> (5/6)"

	| shared top divisor |
	aNumber isFraction ifFalse: [ ^ aNumber adaptToFraction: self andSend: #+ ].
	"Only a factor that the denominators share can cancel, which keeps the gcds short."
	shared := denominator gcd: aNumber denominator.
	top := numerator * (aNumber denominator // shared) + (aNumber numerator * (denominator // shared)).
	divisor := top gcd: shared.
	^ Fraction coprime: top // divisor over: denominator // shared * (aNumber denominator // divisor)
]

{ #category : 'arithmetic' }
Fraction >> - aNumber [
	"Answer the receiver less aNumber."

	aNumber isFraction ifFalse: [ ^ aNumber adaptToFraction: self andSend: #- ].
	^ self + aNumber negated
]

{ #category : 'arithmetic' }
Fraction >> * aNumber [
	"Answer the product of the receiver and aNumber."

	| falling rising |
	aNumber isFraction ifFalse: [ ^ aNumber adaptToFraction: self andSend: #* ].
	falling := numerator gcd: aNumber denominator.
	rising := denominator gcd: aNumber numerator.
	^ Fraction
		coprime: numerator // falling * (aNumber numerator // rising)
		over: denominator // rising * (aNumber denominator // falling)
]

{ #category : 'arithmetic' }
Fraction >> / aNumber [
	"Answer the exact quotient."

	(aNumber isNumber and: [ aNumber = 0 ]) ifTrue: [ ^ self signalZeroDivide ].
	aNumber isFraction ifFalse: [ ^ aNumber adaptToFraction: self andSend: #/ ].
	^ self * aNumber reciprocal
]

{ #category : 'arithmetic' }
Fraction >> negated [

	^ Fraction numerator: numerator negated denominator: denominator
]

{ #category : 'arithmetic' }
Fraction >> reciprocal [

	numerator = 0 ifTrue: [ ^ 1 signalZeroDivide ].
	^ Fraction coprime: denominator * numerator sign over: numerator abs
]

{ #category : 'arithmetic' }
Fraction >> reduced [
	"Answer the same value in lowest terms, which may be an integer."
	"(Fraction numerator: 6 denominator: 3) reduced >>> 2"

	^ Fraction reducing: numerator over: denominator
]

{ #category : 'comparing' }
Fraction >> < aNumber [

	^ self compare: #< with: aNumber
]

{ #category : 'comparing' }
Fraction >> <= aNumber [

	^ self compare: #<= with: aNumber
]

{ #category : 'comparing' }
Fraction >> > aNumber [

	^ self compare: #> with: aNumber
]

{ #category : 'comparing' }
Fraction >> >= aNumber [

	^ self compare: #>= with: aNumber
]

{ #category : 'comparing' }
Fraction >> = anObject [

	^ anObject isNumber and: [ self compare: #= with: anObject ]
]

{ #category : 'comparing' }
Fraction >> hash [
	"Agree with the integer or float of the same value, if there is one."

	denominator = 1 ifTrue: [ ^ numerator hash ].
	denominator isPowerOfTwo ifTrue: [ ^ self asFloat hash ].
	^ (numerator hash + denominator) hashMultiply
]

{ #category : 'testing' }
Fraction >> isFraction [

	^ true
]

{ #category : 'testing' }
Fraction >> isSelfEvaluating [

	^ true
]

{ #category : 'testing' }
Fraction >> negative [

	^ numerator < 0
]

{ #category : 'testing' }
Fraction >> isPowerOfTwo [
	"Answer whether the receiver is two raised to some integer."

	^ numerator > 0 and: [ self = self asSmallerPowerOfTwo ]
]

{ #category : 'rounding' }
Fraction >> truncated [

	^ numerator quo: denominator
]

{ #category : 'converting' }
Fraction >> asFraction [

	^ self
]

{ #category : 'converting' }
Fraction >> asFloat [
	"Answer the nearest floating-point number."
	"(1/4) asFloat >>> 0.25"

	| lastPlace twice scaled bottom mantissa |
	(numerator highBitOfMagnitude <= 53 and: [ denominator highBit <= 53 ]) ifTrue: [
		^ numerator asFloat / denominator asFloat ].
	lastPlace := (self binaryExponent max: Float emin) - 52.
	scaled := numerator abs bitShift: (1 - lastPlace max: 1).
	bottom := denominator bitShift: (lastPlace max: 0).
	twice := scaled // bottom.
	mantissa := twice // 2.
	(twice odd and: [ mantissa odd or: [ twice * bottom < scaled ] ]) ifTrue: [ mantissa := mantissa + 1 ].
	^ numerator copySignTo: (mantissa asFloat timesTwoPower: lastPlace)
]

{ #category : 'converting' }
Fraction >> asScaledDecimal [
	"Answer a scaled decimal with the places that show the receiver exactly, or eight if none do."
	"(3/8) asScaledDecimal printString >>> '0.375s3'"

	| twos rest fives |
	twos := denominator lowBit - 1.
	rest := denominator >> twos.
	fives := (rest numberOfDigitsInBase: 5) - 1.
	^ (5 raisedTo: fives) = rest
		ifTrue: [ self asScaledDecimal: (twos max: fives) ]
		ifFalse: [ super asScaledDecimal ]
]

{ #category : 'converting' }
Fraction >> asSmallerPowerOfTwo [
	"Answer the greatest power of two that is not above the receiver."

	numerator > 0 ifFalse: [ ^ numerator asSmallerPowerOfTwo ].
	^ 2 raisedTo: self binaryExponent
]

{ #category : 'converting' }
Fraction >> asLargerPowerOfTwo [
	"Answer the least power of two that is not below the receiver."

	^ self isPowerOfTwo ifTrue: [ self reduced ] ifFalse: [ self asSmallerPowerOfTwo * 2 ]
]

{ #category : 'coercing' }
Fraction >> adaptToInteger: anInteger andSend: selector [

	^ (Fraction numerator: anInteger denominator: 1) perform: selector with: self
]

{ #category : 'private' }
Fraction >> setNumerator: top denominator: bottom [

	bottom = 0 ifTrue: [ ^ top signalZeroDivide ].
	numerator := (bottom < 0 ifTrue: [ top negated ] ifFalse: [ top ]) asInteger.
	denominator := bottom abs asInteger
]

{ #category : 'private' }
Fraction >> compare: selector with: aNumber [

	aNumber isFraction ifFalse: [ ^ aNumber adaptToFraction: self andCompare: selector ].
	^ numerator * aNumber denominator perform: selector with: aNumber numerator * denominator
]

{ #category : 'private' }
Fraction >> binaryExponent [

	| guess |
	guess := numerator highBitOfMagnitude - denominator highBit.
	^ (numerator abs bitShift: 0 - guess) < denominator ifTrue: [ guess - 1 ] ifFalse: [ guess ]
]
