"
I am a pair of coordinates, written 3 @ 4: a place or a vector. As on a screen, y grows downward. Arithmetic works on each coordinate, with another point or with a number.
"
Class {
	#name : 'Point',
	#superclass : 'Object',
	#instVars : [ 'x', 'y' ],
	#package : 'Kernel'
}

{ #category : 'instance creation' }
Point class >> x: anX y: aY [
	"Answer the point with those coordinates."

	^ self basicNew setX: anX setY: aY
]

{ #category : 'instance creation' }
Point class >> r: radius degrees: angle [
	"Answer the point at that distance from the origin, in that direction."

	^ self x: radius * angle degreesToRadians cos y: radius * angle degreesToRadians sin
]

{ #category : 'accessing' }
Point >> x [
	"Answer the horizontal coordinate."

	^ x
]

{ #category : 'accessing' }
Point >> y [
	"Answer the vertical coordinate."

	^ y
]

{ #category : 'accessing' }
Point >> max [
	"Answer the greater coordinate."

	^ x max: y
]

{ #category : 'accessing' }
Point >> min [
	"Answer the lesser coordinate."

	^ x min: y
]

{ #category : 'arithmetic' }
Point >> + operand [
	"Answer the sum, coordinate by coordinate."

	^ operand isPoint
		ifTrue: [ x + operand x @ (y + operand y) ]
		ifFalse: [ operand adaptToPoint: self andSend: #+ ]
]

{ #category : 'arithmetic' }
Point >> - operand [
	"Answer the difference, coordinate by coordinate."

	^ operand isPoint
		ifTrue: [ x - operand x @ (y - operand y) ]
		ifFalse: [ operand adaptToPoint: self andSend: #- ]
]

{ #category : 'arithmetic' }
Point >> * operand [
	"Answer the product, coordinate by coordinate."

	^ operand isPoint
		ifTrue: [ x * operand x @ (y * operand y) ]
		ifFalse: [ operand adaptToPoint: self andSend: #* ]
]

{ #category : 'arithmetic' }
Point >> / operand [
	"Answer the quotient, coordinate by coordinate."

	^ operand isPoint
		ifTrue: [ x / operand x @ (y / operand y) ]
		ifFalse: [ operand adaptToPoint: self andSend: #/ ]
]

{ #category : 'arithmetic' }
Point >> // operand [
	"Answer the quotient rounded down, coordinate by coordinate."

	^ operand isPoint
		ifTrue: [ x // operand x @ (y // operand y) ]
		ifFalse: [ operand adaptToPoint: self andSend: #// ]
]

{ #category : 'arithmetic' }
Point >> \\ operand [
	"Answer the remainder, coordinate by coordinate."

	^ operand isPoint
		ifTrue: [ x \\ operand x @ (y \\ operand y) ]
		ifFalse: [ operand adaptToPoint: self andSend: #\\ ]
]

{ #category : 'arithmetic' }
Point >> abs [
	"Answer the point with each coordinate made positive."

	^ x abs @ y abs
]

{ #category : 'arithmetic' }
Point >> negated [
	"Answer the point with each coordinate negated."

	^ x negated @ y negated
]

{ #category : 'arithmetic' }
Point >> reciprocal [
	"Answer the point with each coordinate replaced by its reciprocal."

	^ x reciprocal @ y reciprocal
]

{ #category : 'arithmetic' }
Point >> sign [
	"Answer the point with each coordinate replaced by its sign."

	^ x sign @ y sign
]

{ #category : 'arithmetic' }
Point >> rounded [
	"Answer the point with each coordinate rounded to the nearest integer."

	^ x rounded @ y rounded
]

{ #category : 'arithmetic' }
Point >> truncated [
	"Answer the point with each coordinate rounded toward zero."

	^ x truncated @ y truncated
]

{ #category : 'arithmetic' }
Point >> floor [
	"Answer the point with each coordinate rounded down."

	^ x floor @ y floor
]

{ #category : 'arithmetic' }
Point >> ceiling [
	"Answer the point with each coordinate rounded up."

	^ x ceiling @ y ceiling
]

{ #category : 'arithmetic' }
Point >> roundTo: grid [
	"Answer the point with each coordinate rounded to a multiple of a number, or of a point's."

	^ (x roundTo: grid asPoint x) @ (y roundTo: grid asPoint y)
]

{ #category : 'arithmetic' }
Point >> roundUpTo: grid [
	"Answer the point with each coordinate rounded up to a multiple of a number, or of a point's."

	^ (x roundUpTo: grid asPoint x) @ (y roundUpTo: grid asPoint y)
]

{ #category : 'arithmetic' }
Point >> roundDownTo: grid [
	"Answer the point with each coordinate rounded down to a multiple of a number, or of a point's."

	^ (x roundDownTo: grid asPoint x) @ (y roundDownTo: grid asPoint y)
]

{ #category : 'arithmetic' }
Point >> truncateTo: grid [
	"Answer the point with each coordinate rounded toward zero to a multiple of a number, or of a point's."

	^ (x truncateTo: grid asPoint x) @ (y truncateTo: grid asPoint y)
]

{ #category : 'arithmetic' }
Point >> grid: aPoint [
	"Answer the nearest point on a grid with that spacing."

	^ self + (aPoint // 2) truncateTo: aPoint
]

{ #category : 'arithmetic' }
Point >> guarded [
	"Answer a point that is safe to divide by, with each coordinate at least 1."

	^ self max: 1 @ 1
]

{ #category : 'arithmetic' }
Point >> bitShiftPoint: count [
	"Answer the point with each coordinate shifted by count bits."

	^ (x bitShift: count) @ (y bitShift: count)
]

{ #category : 'comparing' }
Point >> = anObject [

	^ self species == anObject species and: [ x = anObject x and: [ y = anObject y ] ]
]

{ #category : 'comparing' }
Point >> hash [

	^ (x hash hashMultiply + y hash) hashMultiply
]

{ #category : 'comparing' }
Point >> < aPoint [
	"Answer whether the receiver is above and to the left of aPoint."

	^ x < aPoint x and: [ y < aPoint y ]
]

{ #category : 'comparing' }
Point >> <= aPoint [
	"Answer whether the receiver is neither below nor to the right of aPoint."

	^ x <= aPoint x and: [ y <= aPoint y ]
]

{ #category : 'comparing' }
Point >> > aPoint [
	"Answer whether the receiver is below and to the right of aPoint."

	^ x > aPoint x and: [ y > aPoint y ]
]

{ #category : 'comparing' }
Point >> >= aPoint [
	"Answer whether the receiver is neither above nor to the left of aPoint."

	^ x >= aPoint x and: [ y >= aPoint y ]
]

{ #category : 'comparing' }
Point >> max: aPoint [
	"Answer the greater x with the greater y."
	"(1 @ 9 max: 5 @ 2) >>> (5 @ 9)"

	^ (x max: aPoint x) @ (y max: aPoint y)
]

{ #category : 'comparing' }
Point >> min: aPoint [
	"Answer the lesser x with the lesser y."

	^ (x min: aPoint x) @ (y min: aPoint y)
]

{ #category : 'comparing' }
Point >> min: ceiling max: floor [
	"Answer the receiver, lowered to ceiling and then raised to floor."

	^ (self min: ceiling) max: floor
]

{ #category : 'comparing' }
Point >> sortsBefore: aPoint [
	"Answer whether the receiver comes no later in reading order."

	^ y < aPoint y or: [ y = aPoint y and: [ x <= aPoint x ] ]
]

{ #category : 'comparing' }
Point >> closeTo: aPoint [
	"Answer whether the coordinates are equal, give or take rounding."

	^ (x closeTo: aPoint x) and: [ y closeTo: aPoint y ]
]

{ #category : 'comparing' }
Point >> closeTo: aPoint precision: tolerance [
	"Answer whether each coordinate is at most tolerance away."

	^ (x closeTo: aPoint x precision: tolerance) and: [ y closeTo: aPoint y precision: tolerance ]
]

{ #category : 'testing' }
Point >> isPoint [

	^ true
]

{ #category : 'testing' }
Point >> isSelfEvaluating [

	^ self class == Point
]

{ #category : 'testing' }
Point >> isZero [
	"Answer whether the receiver is the origin."

	^ x isZero and: [ y isZero ]
]

{ #category : 'testing' }
Point >> isIntegerPoint [
	"Answer whether both coordinates are integers."

	^ x isInteger and: [ y isInteger ]
]

{ #category : 'testing' }
Point >> isFloatPoint [
	"Answer whether both coordinates are floats."

	^ x isFloat and: [ y isFloat ]
]

{ #category : 'testing' }
Point >> isInsideRectangle: aRectangle [
	"Answer whether aRectangle contains the receiver."

	^ aRectangle containsPoint: self
]

{ #category : 'converting' }
Point >> asPoint [

	^ self
]

{ #category : 'converting' }
Point >> asIntegerPoint [
	"Answer the point with its coordinates rounded toward zero."

	^ self isIntegerPoint ifTrue: [ self ] ifFalse: [ self truncated ]
]

{ #category : 'converting' }
Point >> asFloatPoint [
	"Answer the point with floats as coordinates."

	^ self isFloatPoint ifTrue: [ self ] ifFalse: [ x asFloat @ y asFloat ]
]

{ #category : 'converting' }
Point >> asNonFractionalPoint [
	"Answer the point with floats as coordinates, unless both are integers."

	^ self isIntegerPoint ifTrue: [ self ] ifFalse: [ self asFloatPoint ]
]

{ #category : 'converting' }
Point >> asMargin [
	"Answer a margin of x at the sides and y at the top and bottom."

	^ Margin fromPoint: self
]

{ #category : 'converting' }
Point >> corner: aPoint [
	"Answer the rectangle between the receiver and aPoint."

	^ Rectangle point: self point: aPoint
]

{ #category : 'converting' }
Point >> rectangle: aPoint [
	"Answer the rectangle between the receiver and aPoint."

	^ self corner: aPoint
]

{ #category : 'converting' }
Point >> extent: aPoint [
	"Answer the rectangle of that size with the receiver as its top left corner."

	^ Rectangle origin: self extent: aPoint
]

{ #category : 'coercing' }
Point >> adaptToNumber: aNumber andSend: selector [

	^ aNumber asPoint perform: selector with: self
]

{ #category : 'coercing' }
Point >> adaptToCollection: aCollection andSend: selector [

	^ aCollection collect: [ :each | each perform: selector with: self ]
]

{ #category : 'printing' }
Point >> printOn: aStream [

	aStream nextPut: $(; print: x; nextPut: $@.
	(y isNumber and: [ y negative ]) ifTrue: [ aStream space ].
	aStream print: y; nextPut: $)
]

{ #category : 'printing' }
Point >> storeOn: aStream [

	aStream nextPut: $(; store: x; nextPut: $@; store: y; nextPut: $)
]

{ #category : 'private' }
Point >> setX: anX setY: aY [

	x := anX.
	y := aY
]
