Extension { #name : 'Point' }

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

{ #category : 'private' }
Point >> to: end separates: onePoint from: otherPoint [

	^ (self triangleArea: end with: onePoint) sign * (self triangleArea: end with: otherPoint) sign <= 0
]

{ #category : 'lines and triangles' }
Point >> isInsideCircle: a with: b with: c [
	"Answer whether the receiver lies inside the circle through a, b and c, which turn clockwise on a screen."
	"(1 @ 1 isInsideCircle: 0 @ 0 with: 4 @ 0 with: 0 @ 4) >>> true"

	| terms |
	terms := { a. b. c } withIndexCollect: [ :each :index |
		(self squaredDistanceTo: each) * (self triangleArea: ({ b. c. a } at: index) with: ({ c. a. b } at: index)) ].
	^ terms sum > 0
]
