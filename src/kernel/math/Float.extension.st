Extension { #name : 'Float' }

{ #category : 'mathematical functions' }
Float >> sqrt [
	"Answer the square root; a negative receiver signals DomainError."
	"6.25 sqrt >>> 2.5"

	<primitive: 'floatSqrt'>
	^ DomainError signal: 'sqrt undefined for number less than zero.' from: 0
]

{ #category : 'mathematical functions' }
Float >> nthRoot: degree [
	"Answer the float nearest to the exact root."
	"(-27.0 nthRoot: 3) >>> -3.0"

	self checkRootDegree: degree.
	(self isFinite and: [ self ~= 0.0 ]) ifFalse: [ ^ self ].
	^ self asTrueFraction inexactRoot: degree
]

{ #category : 'mathematical functions' }
Float >> exp [

	<primitive: 'floatExp'>
	^ self primitiveFailed
]

{ #category : 'mathematical functions' }
Float >> ln [

	<primitive: 'floatLn'>
	^ self primitiveFailed
]

{ #category : 'trigonometry' }
Float >> sin [

	<primitive: 'floatSin'>
	^ self primitiveFailed
]

{ #category : 'trigonometry' }
Float >> cos [
	"Answer the cosine, as a shifted sine so that the last digits are Pharo's."

	^ (Float halfPi + self) sin
]

{ #category : 'trigonometry' }
Float >> tan [

	^ self sin / self cos
]

{ #category : 'trigonometry' }
Float >> arcTan [

	<primitive: 'floatArcTan'>
	^ self primitiveFailed
]

{ #category : 'trigonometry' }
Float >> arcSin [

	self abs > 1.0 ifTrue: [ ^ DomainError signal: 'Value out of range' from: -1 to: 1 ].
	^ (self arcTan: (1.0 - self squared) sqrt) asFloat
]

{ #category : 'trigonometry' }
Float >> arcCos [

	^ Float halfPi - self arcSin
]

{ #category : 'trigonometry' }
Float >> safeArcCos [
	"Answer the arc cosine of a value that rounding may have pushed just past -1 or 1."

	^ (self clampBetween: -1.0 and: 1.0) arcCos
]

{ #category : 'trigonometry' }
Float >> arcTan: x [

	| angle |
	self = 0.0 ifTrue: [ ^ x signBit = 0 ifTrue: [ 0 ] ifFalse: [ Float pi sign: self ] ].
	x = 0 ifTrue: [ ^ Float halfPi sign: self ].
	angle := (self / x) arcTan.
	^ x > 0 ifTrue: [ angle ] ifFalse: [ angle + (Float pi sign: self) ]
]

{ #category : 'mathematical functions' }
Float >> reciprocalLogBase2 [
	"Answer how many digits in the receiver's base one bit is worth."

	^ 2 log: self
]

{ #category : 'mathematical functions' }
Float >> reciprocalFloorLog: base [
	"Answer the floor of the logarithm of a receiver below one."

	^ self floorLog: base
]
