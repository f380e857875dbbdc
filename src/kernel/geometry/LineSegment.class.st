"
The straight line from one point to another.
"
Class {
	#name : 'LineSegment',
	#superclass : 'Object',
	#instVars : [ 'start', 'end' ],
	#package : 'Kernel'
}

{ #category : 'instance creation' }
LineSegment class >> from: startPoint to: endPoint [
	"Answer the line from startPoint to endPoint."

	^ self new from: startPoint to: endPoint
]

{ #category : 'instance creation' }
LineSegment class >> fromPoints: points [
	"Answer the line from the first of points to the last."

	^ self from: points first to: points last
]

{ #category : 'accessing' }
LineSegment >> bounds [
	"Answer the smallest rectangle around the line."

	^ (start min: end) corner: (start max: end)
]

{ #category : 'accessing' }
LineSegment >> controlPoints [
	"Answer both ends."

	^ { start. end }
]

{ #category : 'accessing' }
LineSegment >> direction [
	"Answer the way from the start to the end."

	^ end - start
]

{ #category : 'accessing' }
LineSegment >> end [
	"Answer the point where the line ends."

	^ end
]

{ #category : 'accessing' }
LineSegment >> end: aPoint [
	"Set the point where the line ends."

	end := aPoint
]

{ #category : 'accessing' }
LineSegment >> from: startPoint to: endPoint [
	"Set both ends."

	start := startPoint.
	end := endPoint
]

{ #category : 'accessing' }
LineSegment >> length [
	"Answer the distance between the ends."
	"(LineSegment from: 0 @ 0 to: 3 @ 4) length >>> 5"

	^ self direction r
]

{ #category : 'accessing' }
LineSegment >> start [
	"Answer the point where the line starts."

	^ start
]

{ #category : 'accessing' }
LineSegment >> start: aPoint [
	"Set the point where the line starts."

	start := aPoint
]

{ #category : 'accessing' }
LineSegment >> valueAt: share [
	"Answer the point at that share of the way from the start to the end."

	^ self direction * share + start
]

{ #category : 'geometry' }
LineSegment >> intersectionWith: aSegment [
	"Answer the point that both lines pass through, or nil if they do not meet or are parallel."

	| turn gap shares |
	turn := self direction crossProduct: aSegment direction.
	turn = 0 ifTrue: [ ^ nil ].
	gap := aSegment start - start.
	shares := { gap crossProduct: aSegment direction. gap crossProduct: self direction } / turn.
	^ (shares allSatisfy: [ :each | each between: 0 and: 1 ]) ifTrue: [ self valueAt: shares first ]
]

{ #category : 'geometry' }
LineSegment >> reversed [
	"Answer the line from the end to the start."

	^ self class from: end to: start
]

{ #category : 'testing' }
LineSegment >> hasZeroLength [
	"Answer whether both ends are the same point."

	^ start = end
]

{ #category : 'testing' }
LineSegment >> isLineSegment [
	"Answer true: this is a straight line."

	^ true
]

{ #category : 'testing' }
LineSegment >> isStraight [
	"Answer true: this is a straight line."

	^ true
]

{ #category : 'printing' }
LineSegment >> printOn: aStream [
	"Write the expression that makes the line."

	aStream nextPutAll: self class name; nextPutAll: ' from: '; print: start; nextPutAll: ' to: '; print: end
]
