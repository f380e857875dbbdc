Extension { #name : 'Rectangle' }

{ #category : 'transforming' }
Rectangle >> translateBy: delta [
	"Answer the rectangle moved by delta."

	^ self class point: origin + delta point: corner + delta
]

{ #category : 'transforming' }
Rectangle >> scaleBy: factor [
	"Answer the rectangle with its coordinates multiplied by factor."

	^ self class point: origin * factor point: corner * factor
]

{ #category : 'transforming' }
Rectangle >> scaleFrom: oldFrame to: newFrame [
	"Answer the rectangle that lies in newFrame as the receiver does in oldFrame."

	^ self mapPoints: [ :each | each scaleFrom: oldFrame to: newFrame ]
]

{ #category : 'transforming' }
Rectangle >> align: aPoint with: target [
	"Answer the rectangle moved as aPoint would have to be to reach target."

	^ self translateBy: target - aPoint
]

{ #category : 'transforming' }
Rectangle >> flipBy: direction centerAt: center [
	"Answer the rectangle mirrored through center, in the #horizontal or #vertical direction."

	^ self mapPoints: [ :each | each flipBy: direction centerAt: center ]
]

{ #category : 'transforming' }
Rectangle >> rotateBy: direction centerAt: center [
	"Answer the rectangle turned around center: a quarter to the #left or #right, or by #pi."

	^ self mapPoints: [ :each | each rotateBy: direction centerAt: center ]
]

{ #category : 'transforming' }
Rectangle >> interpolateTo: aRectangle at: progress [
	"Answer the rectangle that lies that share of the way to aRectangle."

	^ self class point: (origin interpolateTo: aRectangle origin at: progress) point: (corner interpolateTo: aRectangle corner at: progress)
]

{ #category : 'transforming' }
Rectangle >> amountToTranslateWithin: frame [
	"Answer the shortest move that brings the receiver inside frame, its origin first of all."

	^ 0 @ 0 min: frame corner - corner max: frame origin - origin
]

{ #category : 'transforming' }
Rectangle >> translatedToBeWithin: frame [
	"Answer the rectangle moved as little as it takes to lie inside frame."

	^ self translateBy: (self amountToTranslateWithin: frame)
]

{ #category : 'transforming' }
Rectangle >> squishedWithin: frame [
	"Answer the rectangle cut at the right and bottom edges of frame."

	^ self class point: origin point: (corner min: frame corner)
]

{ #category : 'transforming' }
Rectangle >> scaledAndCenteredIn: frame [
	"Answer the largest rectangle of the receiver's shape in the middle of frame."

	| size |
	size := self extent * (frame extent / self extent) min.
	^ self class origin: frame extent - size / 2 + frame origin extent: size
]

{ #category : 'rounding' }
Rectangle >> rounded [
	"Answer the rectangle with its coordinates rounded."

	^ self mapPoints: [ :each | each rounded ]
]

{ #category : 'rounding' }
Rectangle >> truncated [
	"Answer the rectangle with its coordinates rounded toward zero."

	^ self mapPoints: [ :each | each truncated ]
]

{ #category : 'rounding' }
Rectangle >> floor [
	"Answer the rectangle with its coordinates rounded down."

	^ self mapPoints: [ :each | each floor ]
]

{ #category : 'rounding' }
Rectangle >> ceiling [
	"Answer the rectangle with its coordinates rounded up."

	^ self mapPoints: [ :each | each ceiling ]
]

{ #category : 'rounding' }
Rectangle >> roundTo: grid [
	"Answer the rectangle with its points on the nearest ones of a grid."

	^ self mapPoints: [ :each | each roundTo: grid ]
]

{ #category : 'rounding' }
Rectangle >> truncateTo: grid [
	"Answer the rectangle with its points moved toward zero onto a grid."

	^ self mapPoints: [ :each | each truncateTo: grid ]
]

{ #category : 'rounding' }
Rectangle >> expandTo: grid [
	"Answer the smallest rectangle on a grid that covers the receiver."

	^ self class point: (origin roundDownTo: grid) point: (corner roundUpTo: grid)
]

{ #category : 'rounding' }
Rectangle >> compressTo: grid [
	"Answer the largest rectangle on a grid that the receiver covers."

	^ self class point: (origin roundUpTo: grid) point: (corner roundDownTo: grid)
]

{ #category : 'rounding' }
Rectangle >> expanded [
	"Answer the smallest rectangle on whole coordinates that covers the receiver."

	^ self expandTo: 1
]

{ #category : 'rounding' }
Rectangle >> compressed [
	"Answer the largest rectangle on whole coordinates that the receiver covers."

	^ self compressTo: 1
]

{ #category : 'combining' }
Rectangle >> merge: aRectangle [
	"Answer the smallest rectangle that covers both."

	^ self class point: (origin min: aRectangle origin) point: (corner max: aRectangle corner)
]

{ #category : 'combining' }
Rectangle >> quickMerge: aRectangle [
	"Answer the smallest rectangle that covers both; nil covers nothing."

	^ aRectangle ifNil: [ self ] ifNotNil: [ self merge: aRectangle ]
]

{ #category : 'combining' }
Rectangle >> encompass: aPoint [
	"Answer the receiver stretched to reach aPoint."

	^ self merge: (aPoint corner: aPoint)
]

{ #category : 'combining' }
Rectangle >> intersect: aRectangle [
	"Answer the area that the two share, or an empty rectangle at the origin."
	"((0 @ 0 corner: 4 @ 4) intersect: (2 @ 3 corner: 9 @ 9)) area >>> 2"

	^ self intersect: aRectangle ifNone: [ 0 @ 0 corner: 0 @ 0 ]
]

{ #category : 'combining' }
Rectangle >> intersect: aRectangle ifNone: aBlock [
	"Answer the area that the two share, or the value of aBlock if they do not touch."

	| topLeft bottomRight |
	topLeft := origin max: aRectangle origin.
	bottomRight := corner min: aRectangle corner.
	^ topLeft <= bottomRight ifTrue: [ self class point: topLeft point: bottomRight ] ifFalse: [ aBlock value ]
]

{ #category : 'combining' }
Rectangle >> areasOutside: aRectangle [
	"Answer rectangles that together make up what aRectangle leaves of the receiver."

	| hole band |
	(self intersects: aRectangle) ifFalse: [ ^ OrderedCollection with: self ].
	hole := self intersect: aRectangle.
	band := (self top: hole top) bottom: hole bottom.
	^ { self bottom: hole top. self top: hole bottom. band right: hole left. band left: hole right } asOrderedCollection
		select: [ :each | each hasPositiveExtent ]
]

{ #category : 'private' }
Rectangle >> mapPoints: aBlock [

	^ self class point: (aBlock value: origin) point: (aBlock value: corner)
]

{ #category : 'combining' }
Rectangle >> allAreasOutsideList: rectangles do: aBlock [
	"Evaluate aBlock with rectangles that together make up what the given ones leave of the receiver."

	| rest |
	rest := rectangles inject: { self } into: [ :parts :hole | parts flatCollect: [ :each | each areasOutside: hole ] ].
	rest do: aBlock
]

{ #category : 'transforming' }
Rectangle >> translatedAndSquishedToBeWithin: frame [
	"Answer the rectangle moved inside frame, and cut if it is too large."

	^ (self translatedToBeWithin: frame) squishedWithin: frame
]

{ #category : 'transforming' }
Rectangle >> centeredBeneath: aRectangle [
	"Answer the rectangle moved to hang from the middle of aRectangle's bottom edge."

	^ self align: self topCenter with: aRectangle bottomCenter
]
