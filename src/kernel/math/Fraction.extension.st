Extension { #name : 'Fraction' }

{ #category : 'mathematical functions' }
Fraction >> sqrt [
	"Answer the square root, exactly if both terms are squares."
	"(4/9) sqrt >>> (2/3)"

	self negative ifTrue: [ ^ -1.0 sqrt ].
	^ self nthRoot: 2
]

{ #category : 'mathematical functions' }
Fraction >> nthRoot: degree [

	self checkRootDegree: degree.
	^ (self exactRoot: degree) ifNil: [ self inexactRoot: degree ]
]

{ #category : 'mathematical functions' }
Fraction >> ln [
	"Answer the natural logarithm, also where the receiver is beyond the range of floats."

	^ self binaryExponent abs < 1000 ifTrue: [ super ln ] ifFalse: [ numerator ln - denominator ln ]
]

{ #category : 'mathematical functions' }
Fraction >> raisedToInteger: exponent [

	exponent < 0 ifTrue: [ ^ self reciprocal raisedToInteger: exponent negated ].
	^ Fraction coprime: (numerator raisedToInteger: exponent) over: (denominator raisedToInteger: exponent)
]

{ #category : 'mathematical functions' }
Fraction >> raisedToFraction: exponent [

	^ (self exactRoot: exponent denominator)
		ifNil: [ super raisedToFraction: exponent ]
		ifNotNil: [ :root | root raisedToInteger: exponent numerator ]
]

{ #category : 'private' }
Fraction >> exactRoot: degree [

	^ (numerator exactRoot: degree) ifNotNil: [ :top |
		(denominator exactRoot: degree) ifNotNil: [ :bottom | top / bottom ] ]
]

{ #category : 'private' }
Fraction >> inexactRoot: degree [
	"Find 60 bits of the root and mark an inexact last one, so that one rounding gives the nearest float."

	| shift scaled root |
	shift := 60 - (self binaryExponent // degree).
	scaled := self abs * (2 raisedToInteger: shift * degree).
	root := scaled truncated nthRootTruncated: degree.
	(root raisedToInteger: degree) = scaled ifFalse: [ root := root bitOr: 1 ].
	^ (root * self sign / (2 raisedToInteger: shift)) asFloat
]
