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

{ #category : 'vectors' }
Point >> r [
	"Answer the distance from the origin."

	^ (self dotProduct: self) sqrt
]

{ #category : 'vectors' }
Point >> theta [
	"Answer the direction in radians, from 0 up to two pi."

	| angle |
	angle := self angle asFloat.
	^ angle < 0 ifTrue: [ angle + Float twoPi ] ifFalse: [ angle ]
]

{ #category : 'vectors' }
Point >> angle [
	"Answer the direction in radians, from -pi to pi."

	^ y arcTan: x
]

{ #category : 'vectors' }
Point >> degrees [
	"Answer the direction in degrees, from 0 up to 360."
	"(0 @ 2) degrees >>> 90.0"

	^ self theta radiansToDegrees
]

{ #category : 'vectors' }
Point >> angleWith: aPoint [
	"Answer the angle in radians between the two vectors."

	^ ((self crossProduct: aPoint) arcTan: (self dotProduct: aPoint)) abs
]

{ #category : 'vectors' }
Point >> bearingToPoint: aPoint [
	"Answer the compass direction of aPoint in whole degrees, with north upward."

	^ (aPoint - self) rightRotated degrees rounded \\ 360
]

{ #category : 'vectors' }
Point >> dotProduct: aPoint [
	"Answer the sum of the products of the coordinates."

	^ x * aPoint x + (y * aPoint y)
]

{ #category : 'vectors' }
Point >> crossProduct: aPoint [
	"Answer the signed area of the parallelogram that the two vectors span."

	^ x * aPoint y - (y * aPoint x)
]

{ #category : 'vectors' }
Point >> distanceTo: aPoint [
	"Answer the length of the straight line to aPoint."
	"(1 @ 1 distanceTo: 4 @ 5) >>> 5"

	^ (aPoint - self) r
]

{ #category : 'vectors' }
Point >> dist: aPoint [
	"Answer the length of the straight line to aPoint; the older name of distanceTo:."

	^ self distanceTo: aPoint
]

{ #category : 'vectors' }
Point >> squaredDistanceTo: aPoint [
	"Answer the square of the distance to aPoint."

	^ aPoint - self dotProduct: aPoint - self
]

{ #category : 'vectors' }
Point >> normalized [
	"Answer the vector of length one in the receiver's direction."

	^ self / self r
]

{ #category : 'vectors' }
Point >> normal [
	"Answer the vector of length one at a right angle to the receiver."

	^ self isZero ifTrue: [ -1 @ 0 ] ifFalse: [ self rightRotated normalized ]
]

{ #category : 'vectors' }
Point >> interpolateTo: aPoint at: progress [
	"Answer the point that lies that share of the way to aPoint."

	^ (aPoint - self) * progress + self
]

{ #category : 'transforming' }
Point >> translateBy: delta [
	"Answer the point moved by delta."

	^ self + delta
]

{ #category : 'transforming' }
Point >> scaleBy: factor [
	"Answer the point multiplied by factor."

	^ self * factor
]

{ #category : 'transforming' }
Point >> scaleTo: anExtent [
	"Answer the factor, the same on both axes, that fits a box of the receiver's size inside anExtent."

	^ (anExtent / self) min asFloat asPoint
]

{ #category : 'transforming' }
Point >> scaleFrom: oldFrame to: newFrame [
	"Answer the point that lies in the rectangle newFrame as the receiver does in oldFrame."

	^ self - oldFrame origin * newFrame extent // oldFrame extent + newFrame origin
]

{ #category : 'transforming' }
Point >> transposed [
	"Answer the point with its coordinates swapped."

	^ y @ x
]

{ #category : 'transforming' }
Point >> leftRotated [
	"Answer the vector turned a quarter to the left."

	^ y @ x negated
]

{ #category : 'transforming' }
Point >> rightRotated [
	"Answer the vector turned a quarter to the right."

	^ y negated @ x
]

{ #category : 'transforming' }
Point >> reflectedAbout: aPoint [
	"Answer the point on the opposite side of aPoint."

	^ aPoint * 2 - self
]

{ #category : 'transforming' }
Point >> rotateBy: angle about: center [
	"Answer the point turned to the left around center, by an angle in radians."

	| arm |
	arm := self - center.
	^ arm * angle cos + (arm leftRotated * angle sin) + center
]

{ #category : 'transforming' }
Point >> rotateBy: direction centerAt: center [
	"Answer the point turned around center: a quarter to the #left or #right, or by #pi."

	direction == #left ifTrue: [ ^ (self - center) leftRotated + center ].
	direction == #right ifTrue: [ ^ (self - center) rightRotated + center ].
	direction == #pi ifTrue: [ ^ self reflectedAbout: center ].
	^ self error: 'A turn is #left, #right or #pi'
]

{ #category : 'transforming' }
Point >> flipBy: direction centerAt: center [
	"Answer the point mirrored through center, in the #horizontal or #vertical direction."

	direction == #horizontal ifTrue: [ ^ (self reflectedAbout: center) x @ y ].
	direction == #vertical ifTrue: [ ^ x @ (self reflectedAbout: center) y ].
	^ self error: 'A flip is #horizontal or #vertical'
]

{ #category : 'transforming' }
Point >> adhereTo: aRectangle [
	"Answer the nearest point that is inside aRectangle or on its border."

	^ self min: aRectangle corner max: aRectangle origin
]

{ #category : 'neighbours' }
Point >> fourNeighbors [
	"Answer the points to the right, below, to the left and above."

	^ { x + 1 @ y. x @ (y + 1). x - 1 @ y. x @ (y - 1) }
]

{ #category : 'neighbours' }
Point >> eightNeighbors [
	"Answer the surrounding points, clockwise from the one to the right."

	^ #(1 1 0 -1 -1 -1 0 1) with: #(0 1 1 1 0 -1 -1 -1) collect: [ :dx :dy | x + dx @ (y + dy) ]
]

{ #category : 'neighbours' }
Point >> fourDirections [
	"Answer the vector turned left by one, two, three and four quarters."

	^ { self leftRotated. self negated. self rightRotated. self }
]

{ #category : 'neighbours' }
Point >> quadrantOf: aPoint [
	"Answer where aPoint lies from the receiver: 1 down right, 2 down left, 3 up left or 4 up right."

	aPoint x < x ifTrue: [ ^ aPoint y < y ifTrue: [ 3 ] ifFalse: [ 2 ] ].
	^ aPoint y > y ifTrue: [ 1 ] ifFalse: [ 4 ]
]

{ #category : 'lines and triangles' }
Point >> sideOf: aPoint [
	"Answer #left, #right or #center as the receiver's vector lies from that of aPoint."

	^ #(right center left) at: (self crossProduct: aPoint) sign + 2
]

{ #category : 'lines and triangles' }
Point >> to: end sideOf: aPoint [
	"Answer #left, #right or #center as the line from the receiver to end lies from aPoint."

	^ end - self sideOf: aPoint - self
]

{ #category : 'lines and triangles' }
Point >> directionToLineFrom: start to: end [
	"Answer a number whose sign says on which side of the line the receiver lies."

	^ end - start crossProduct: self - start
]

{ #category : 'lines and triangles' }
Point >> to: end intersects: otherStart to: otherEnd [
	"Answer whether the segment from the receiver to end meets the other one; a segment of no length meets ends only."

	| overlap |
	(self = end or: [ otherStart = otherEnd ]) ifTrue: [ ^ { self. end } includesAny: { otherStart. otherEnd } ].
	overlap := ((self min: end) max: (otherStart min: otherEnd)) <= ((self max: end) min: (otherStart max: otherEnd)).
	^ overlap and: [ (self to: end separates: otherStart from: otherEnd) and: [ otherStart to: otherEnd separates: self from: end ] ]
]

{ #category : 'lines and triangles' }
Point >> nearestPointAlongLineFrom: start to: end [
	"Answer the nearest point of the endless line through start and end."

	start = end ifTrue: [ ^ start ].
	^ (start interpolateTo: end at: (self - start dotProduct: end - start) / (start squaredDistanceTo: end)) asNonFractionalPoint
]

{ #category : 'lines and triangles' }
Point >> nearestPointOnLineFrom: start to: end [
	"Answer the nearest point of the segment from start to end."

	^ (self nearestPointAlongLineFrom: start to: end) adhereTo: (start corner: end)
]

{ #category : 'lines and triangles' }
Point >> onLineFrom: start to: end within: tolerance [
	"Answer whether the segment from start to end is at most tolerance away."

	^ (self distanceTo: (self nearestPointOnLineFrom: start to: end)) <= tolerance
]

{ #category : 'lines and triangles' }
Point >> onLineFrom: start to: end [
	"Answer whether the segment from start to end is at most two units away."

	^ self onLineFrom: start to: end within: 2
]

{ #category : 'lines and triangles' }
Point >> triangleArea: b with: c [
	"Answer twice the signed area of the triangle."

	^ b - self crossProduct: c - self
]

{ #category : 'lines and triangles' }
Point >> insideTriangle: a with: b with: c [
	"Answer whether the receiver lies inside the triangle or on its border."

	| turn |
	turn := (a triangleArea: b with: c) sign.
	^ turn ~= 0 and: [
		{ a. b. c } with: { b. c. a } do: [ :from :to | (from triangleArea: to with: self) sign = turn negated ifTrue: [ ^ false ] ].
		true ]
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

{ #category : 'private' }
Point >> to: end separates: onePoint from: otherPoint [

	^ (self triangleArea: end with: onePoint) sign * (self triangleArea: end with: otherPoint) sign <= 0
]
