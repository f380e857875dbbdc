"
I am an upright area from my origin, at the top left, up to but not including my corner, at the bottom right. My messages answer new rectangles and leave me as I am.
"
Class {
	#name : 'Rectangle',
	#superclass : 'Object',
	#instVars : [ 'origin', 'corner' ],
	#package : 'Kernel'
}

{ #category : 'instance creation' }
Rectangle class >> origin: topLeft corner: bottomRight [
	"Answer the rectangle between the two points."

	^ self point: topLeft point: bottomRight
]

{ #category : 'instance creation' }
Rectangle class >> point: onePoint point: otherPoint [
	"Answer the rectangle between two opposite corners, in either order."

	^ self basicNew setPoint: onePoint point: otherPoint
]

{ #category : 'instance creation' }
Rectangle class >> origin: topLeft extent: size [
	"Answer the rectangle of that size; a negative size counts as zero."
	"(1 @ 2 extent: 3 @ 4) corner >>> (4 @ 6)"

	^ self point: topLeft point: topLeft + (size asPoint max: 0 @ 0)
]

{ #category : 'instance creation' }
Rectangle class >> center: center extent: size [
	"Answer the rectangle of that size around center, on whole coordinates."

	^ self origin: center - (size // 2) extent: size
]

{ #category : 'instance creation' }
Rectangle class >> floatCenter: center extent: size [
	"Answer the rectangle of that size exactly around center."

	^ self origin: center - (size / 2.0) extent: size
]

{ #category : 'instance creation' }
Rectangle class >> left: left right: right top: top bottom: bottom [
	"Answer the rectangle with those edges."

	^ self point: left @ top point: right @ bottom
]

{ #category : 'instance creation' }
Rectangle class >> encompassing: points [
	"Answer the smallest rectangle whose border or inside holds every point."

	^ self merging: (points collect: [ :each | each corner: each ] as: Array)
]

{ #category : 'instance creation' }
Rectangle class >> merging: rectangles [
	"Answer the smallest rectangle that covers them all."

	^ rectangles inject: rectangles anyOne into: [ :cover :each | cover merge: each ]
]

{ #category : 'accessing' }
Rectangle >> origin [
	"Answer the top left corner."

	^ origin
]

{ #category : 'accessing' }
Rectangle >> corner [
	"Answer the bottom right corner."

	^ corner
]

{ #category : 'accessing' }
Rectangle >> extent [
	"Answer the width and the height as a point."

	^ corner - origin
]

{ #category : 'accessing' }
Rectangle >> width [
	"Answer the horizontal size."

	^ corner x - origin x
]

{ #category : 'accessing' }
Rectangle >> height [
	"Answer the vertical size."

	^ corner y - origin y
]

{ #category : 'accessing' }
Rectangle >> area [
	"Answer the width times the height."

	^ self width * self height
]

{ #category : 'accessing' }
Rectangle >> left [
	"Answer the x of the left edge."

	^ origin x
]

{ #category : 'accessing' }
Rectangle >> right [
	"Answer the x of the right edge."

	^ corner x
]

{ #category : 'accessing' }
Rectangle >> top [
	"Answer the y of the top edge."

	^ origin y
]

{ #category : 'accessing' }
Rectangle >> bottom [
	"Answer the y of the bottom edge."

	^ corner y
]

{ #category : 'accessing' }
Rectangle >> center [
	"Answer the middle, rounded down to whole coordinates."

	^ origin + corner // 2
]

{ #category : 'accessing' }
Rectangle >> floatCenter [
	"Answer the exact middle."

	^ origin + corner / 2.0
]

{ #category : 'accessing' }
Rectangle >> topLeft [
	"Answer the top left corner."

	^ origin
]

{ #category : 'accessing' }
Rectangle >> topRight [
	"Answer the top right corner."

	^ self right @ self top
]

{ #category : 'accessing' }
Rectangle >> bottomLeft [
	"Answer the bottom left corner."

	^ self left @ self bottom
]

{ #category : 'accessing' }
Rectangle >> bottomRight [
	"Answer the bottom right corner."

	^ corner
]

{ #category : 'accessing' }
Rectangle >> topCenter [
	"Answer the middle of the top edge."

	^ self center x @ self top
]

{ #category : 'accessing' }
Rectangle >> bottomCenter [
	"Answer the middle of the bottom edge."

	^ self center x @ self bottom
]

{ #category : 'accessing' }
Rectangle >> leftCenter [
	"Answer the middle of the left edge."

	^ self left @ self center y
]

{ #category : 'accessing' }
Rectangle >> rightCenter [
	"Answer the middle of the right edge."

	^ self right @ self center y
]

{ #category : 'accessing' }
Rectangle >> corners [
	"Answer the four corners, counterclockwise from the origin."

	^ { origin. self bottomLeft. corner. self topRight }
]

{ #category : 'accessing' }
Rectangle >> innerCorners [
	"Answer the four outermost whole points that lie inside."

	^ (origin corner: corner - 1) corners
]

{ #category : 'accessing' }
Rectangle >> boundingBox [
	"Answer the receiver, which is its own bounds."

	^ self
]

{ #category : 'moving edges' }
Rectangle >> left: x [
	"Answer the rectangle between x and the right edge."

	^ self class point: x @ self top point: corner
]

{ #category : 'moving edges' }
Rectangle >> right: x [
	"Answer the rectangle between the left edge and x."

	^ self class point: origin point: x @ self bottom
]

{ #category : 'moving edges' }
Rectangle >> top: y [
	"Answer the rectangle between y and the bottom edge."

	^ self class point: self left @ y point: corner
]

{ #category : 'moving edges' }
Rectangle >> bottom: y [
	"Answer the rectangle between the top edge and y."

	^ self class point: origin point: self right @ y
]

{ #category : 'moving edges' }
Rectangle >> withLeft: x [
	"Answer the rectangle with its left edge at x, or as near as the right one allows."

	^ self left: (x min: self right)
]

{ #category : 'moving edges' }
Rectangle >> withRight: x [
	"Answer the rectangle with its right edge at x, or as near as the left one allows."

	^ self right: (x max: self left)
]

{ #category : 'moving edges' }
Rectangle >> withTop: y [
	"Answer the rectangle with its top edge at y, or as near as the bottom one allows."

	^ self top: (y min: self bottom)
]

{ #category : 'moving edges' }
Rectangle >> withBottom: y [
	"Answer the rectangle with its bottom edge at y, or as near as the top one allows."

	^ self bottom: (y max: self top)
]

{ #category : 'moving edges' }
Rectangle >> withWidth: width [
	"Answer the rectangle of that width from the same origin."

	^ self class origin: origin extent: width @ self height
]

{ #category : 'moving edges' }
Rectangle >> withHeight: height [
	"Answer the rectangle of that height from the same origin."

	^ self class origin: origin extent: self width @ height
]

{ #category : 'moving edges' }
Rectangle >> insetBy: delta [
	"Answer the rectangle shrunk on every side by a number, point or margin."

	^ delta asMargin insetRectangle: self
]

{ #category : 'moving edges' }
Rectangle >> expandBy: delta [
	"Answer the rectangle grown on every side by a number, point or margin."

	^ delta asMargin expandRectangle: self
]

{ #category : 'moving edges' }
Rectangle >> extendBy: delta [
	"Answer the rectangle grown by a margin, from the same origin."

	^ delta asMargin extendRectangle: self
]

{ #category : 'moving edges' }
Rectangle >> insetOriginBy: originDelta cornerBy: cornerDelta [
	"Answer the rectangle with each of its two points moved inward."

	^ self class origin: origin + originDelta extent: self extent - originDelta - cornerDelta
]

{ #category : 'testing' }
Rectangle >> isTall [
	"Answer whether the receiver is higher than wide."

	^ self height > self width
]

{ #category : 'testing' }
Rectangle >> isWide [
	"Answer whether the receiver is wider than high."

	^ self width > self height
]

{ #category : 'testing' }
Rectangle >> isZero [
	"Answer whether both points are the origin."

	^ origin isZero and: [ corner isZero ]
]

{ #category : 'testing' }
Rectangle >> isIntegerRectangle [
	"Answer whether all coordinates are integers."

	^ origin isIntegerPoint and: [ corner isIntegerPoint ]
]

{ #category : 'testing' }
Rectangle >> hasPositiveExtent [
	"Answer whether the receiver has an inside."

	^ origin < corner
]

{ #category : 'testing' }
Rectangle >> containsPoint: aPoint [
	"Answer whether aPoint is inside; the right and bottom edges are not."

	^ origin <= aPoint and: [ aPoint < corner ]
]

{ #category : 'testing' }
Rectangle >> containsRect: aRectangle [
	"Answer whether no part of aRectangle sticks out."

	^ origin <= aRectangle origin and: [ aRectangle corner <= corner ]
]

{ #category : 'testing' }
Rectangle >> intersects: aRectangle [
	"Answer whether the two overlap by more than an edge."

	^ origin < aRectangle corner and: [ aRectangle origin < corner ]
]

{ #category : 'testing' }
Rectangle >> closeTo: aRectangle [
	"Answer whether the two are equal, give or take rounding."

	^ (origin closeTo: aRectangle origin) and: [ corner closeTo: aRectangle corner ]
]

{ #category : 'nearest parts' }
Rectangle >> sideNearestTo: aPoint [
	"Answer #left, #right, #top or #bottom: the edge that aPoint is nearest to from inside, or furthest beyond."

	| depths |
	depths := { aPoint x - self left. self right - aPoint x. aPoint y - self top. self bottom - aPoint y }.
	^ #(left right top bottom) at: (depths indexOf: depths min)
]

{ #category : 'nearest parts' }
Rectangle >> pointNearestTo: aPoint [
	"Answer the nearest point of the border."

	| side |
	(self containsPoint: aPoint) ifFalse: [ ^ aPoint adhereTo: self ].
	side := self sideNearestTo: aPoint.
	^ (#(left right) includes: side) ifTrue: [ (self perform: side) @ aPoint y ] ifFalse: [ aPoint x @ (self perform: side) ]
]

{ #category : 'comparing' }
Rectangle >> = anObject [

	^ self species == anObject species and: [ origin = anObject origin and: [ corner = anObject corner ] ]
]

{ #category : 'comparing' }
Rectangle >> hash [

	^ (origin hash hashMultiply + corner hash) hashMultiply
]

{ #category : 'comparing' }
Rectangle >> closeTo: aRectangle precision: tolerance [
	"Answer whether each coordinate is at most tolerance away."

	^ (origin closeTo: aRectangle origin precision: tolerance) and: [ corner closeTo: aRectangle corner precision: tolerance ]
]

{ #category : 'testing' }
Rectangle >> isRectangle [

	^ true
]

{ #category : 'testing' }
Rectangle >> isSelfEvaluating [

	^ self class == Rectangle
]

{ #category : 'converting' }
Rectangle >> asMargin [
	"Answer a margin whose four widths are the receiver's four edges."

	^ Margin fromRectangle: self
]

{ #category : 'printing' }
Rectangle >> printOn: aStream [

	aStream print: origin; nextPutAll: ' corner: '; print: corner
]

{ #category : 'printing' }
Rectangle >> storeOn: aStream [

	aStream nextPut: $(; store: origin; nextPutAll: ' corner: '; store: corner; nextPut: $)
]

{ #category : 'private' }
Rectangle >> setPoint: onePoint point: otherPoint [

	origin := onePoint min: otherPoint.
	corner := onePoint max: otherPoint
]
