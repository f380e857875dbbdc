"
I am an exact fraction that prints with a fixed number of decimal places, as in 19.99s2. The scale affects printing only: no digits are lost in arithmetic.
"
Class {
	#name : 'ScaledDecimal',
	#superclass : 'Fraction',
	#instVars : [ 'scale' ],
	#package : 'Kernel'
}

{ #category : 'instance creation' }
ScaledDecimal class >> newFromNumber: aNumber scale: places [
	"Answer the exact value of aNumber, to be shown with that many places."

	| exact |
	exact := aNumber asFraction.
	^ self basicNew setNumerator: exact numerator denominator: exact denominator scale: places
]

{ #category : 'accessing' }
ScaledDecimal >> scale [
	"Answer how many decimal places the receiver shows."
	"1.50s2 scale >>> 2"

	^ scale
]

{ #category : 'arithmetic' }
ScaledDecimal >> + aNumber [

	^ self combine: #+ with: aNumber
]

{ #category : 'arithmetic' }
ScaledDecimal >> - aNumber [

	^ self combine: #- with: aNumber
]

{ #category : 'arithmetic' }
ScaledDecimal >> * aNumber [
	"Answer the product; that of two scaled decimals shows the places of both."
	"(1.5s1 * 0.25s2) printString >>> '0.375s3'"

	(aNumber isKindOf: ScaledDecimal) ifFalse: [ ^ self combine: #* with: aNumber ].
	^ self class newFromNumber: self asFraction * aNumber asFraction scale: scale + aNumber scale
]

{ #category : 'arithmetic' }
ScaledDecimal >> / aNumber [

	^ self combine: #/ with: aNumber
]

{ #category : 'arithmetic' }
ScaledDecimal >> negated [

	^ self coerce: super negated
]

{ #category : 'arithmetic' }
ScaledDecimal >> reciprocal [

	^ self coerce: super reciprocal
]

{ #category : 'arithmetic' }
ScaledDecimal >> squared [

	^ self coerce: self asFraction squared
]

{ #category : 'arithmetic' }
ScaledDecimal >> sqrt [

	^ self coerceIfExact: self asFraction sqrt
]

{ #category : 'arithmetic' }
ScaledDecimal >> nthRoot: degree [

	^ self coerceIfExact: (self asFraction nthRoot: degree)
]

{ #category : 'arithmetic' }
ScaledDecimal >> raisedToInteger: exponent [

	^ self coerce: (self asFraction raisedToInteger: exponent)
]

{ #category : 'arithmetic' }
ScaledDecimal >> raisedToFraction: exponent [

	^ self coerceIfExact: (self asFraction raisedToFraction: exponent)
]

{ #category : 'arithmetic' }
ScaledDecimal >> round: places [

	^ self class newFromNumber: (self asFraction round: places) scale: (scale max: places)
]

{ #category : 'testing' }
ScaledDecimal >> isFraction [
	"Answer false, so that a plain fraction leaves mixed arithmetic to the receiver."

	^ false
]

{ #category : 'testing' }
ScaledDecimal >> isLiteral [
	"Answer whether the printed places show the whole value."

	^ (10 raisedTo: scale) \\ denominator = 0
]

{ #category : 'testing' }
ScaledDecimal >> isSelfEvaluating [

	^ self isLiteral
]

{ #category : 'testing' }
ScaledDecimal >> literalEqual: anObject [

	^ self class == anObject class and: [ self = anObject and: [ scale = anObject scale ] ]
]

{ #category : 'converting' }
ScaledDecimal >> asFraction [

	^ Fraction coprime: numerator over: denominator
]

{ #category : 'converting' }
ScaledDecimal >> asScaledDecimal [

	^ self
]

{ #category : 'coercing' }
ScaledDecimal >> coerce: aNumber [
	"Answer aNumber with the receiver's scale."

	^ self class newFromNumber: aNumber scale: scale
]

{ #category : 'coercing' }
ScaledDecimal >> adaptToInteger: anInteger andSend: selector [

	^ self adaptToFraction: anInteger andSend: selector
]

{ #category : 'coercing' }
ScaledDecimal >> adaptToFraction: aFraction andSend: selector [

	^ self coerceIfExact: (aFraction perform: selector with: self asFraction)
]

{ #category : 'private' }
ScaledDecimal >> setNumerator: top denominator: bottom scale: places [

	self setNumerator: top denominator: bottom.
	scale := places
]

{ #category : 'private' }
ScaledDecimal >> coerceIfExact: anObject [

	^ anObject isFraction ifTrue: [ self coerce: anObject ] ifFalse: [ anObject ]
]

{ #category : 'private' }
ScaledDecimal >> combine: selector with: aNumber [

	(aNumber isKindOf: ScaledDecimal) ifFalse: [
		^ self coerceIfExact: (self asFraction perform: selector with: aNumber) ].
	^ self class
		newFromNumber: (self asFraction perform: selector with: aNumber asFraction)
		scale: (scale max: aNumber scale)
]

{ #category : 'private' }
ScaledDecimal >> compare: selector with: aNumber [

	^ self asFraction
		perform: selector
		with: ((aNumber isKindOf: ScaledDecimal) ifTrue: [ aNumber asFraction ] ifFalse: [ aNumber ])
]
