"
I am a width for each side of a rectangle.
"
Class {
	#name : 'Margin',
	#superclass : 'Object',
	#instVars : [ 'top', 'left', 'bottom', 'right' ],
	#package : 'Kernel'
}

{ #category : 'instance creation' }
Margin class >> top: top left: left bottom: bottom right: right [
	"Answer the margin with those widths."

	^ self basicNew setTop: top left: left bottom: bottom right: right
]

{ #category : 'instance creation' }
Margin class >> left: left right: right top: top bottom: bottom [
	"Answer the margin with those widths."

	^ self top: top left: left bottom: bottom right: right
]

{ #category : 'instance creation' }
Margin class >> left: left top: top right: right bottom: bottom [
	"Answer the margin with those widths."

	^ self top: top left: left bottom: bottom right: right
]

{ #category : 'instance creation' }
Margin class >> fromNumber: width [
	"Answer the margin of that width on every side."

	^ self fromPoint: width asPoint
]

{ #category : 'instance creation' }
Margin class >> fromPoint: aPoint [
	"Answer the margin of x at the sides and y at the top and bottom."

	^ self fromRectangle: (aPoint corner: aPoint)
]

{ #category : 'instance creation' }
Margin class >> fromRectangle: aRectangle [
	"Answer the margin whose widths are the edges of aRectangle."

	^ self top: aRectangle top left: aRectangle left bottom: aRectangle bottom right: aRectangle right
]

{ #category : 'initialization' }
Margin >> initialize [

	top := left := bottom := right := 0
]

{ #category : 'accessing' }
Margin >> top [

	^ top
]

{ #category : 'accessing' }
Margin >> left [

	^ left
]

{ #category : 'accessing' }
Margin >> bottom [

	^ bottom
]

{ #category : 'accessing' }
Margin >> right [

	^ right
]

{ #category : 'accessing' }
Margin >> width [
	"Answer the two side widths together."

	^ left + right
]

{ #category : 'accessing' }
Margin >> height [
	"Answer the top and bottom widths together."

	^ top + bottom
]

{ #category : 'accessing' }
Margin >> isZero [
	"Answer whether no side has any width."

	^ { top. left. bottom. right } allSatisfy: [ :each | each isZero ]
]

{ #category : 'accessing' }
Margin >> asMargin [

	^ self
]

{ #category : 'applying' }
Margin >> expandRectangle: aRectangle [
	"Answer aRectangle grown outward by the receiver."

	^ (self extendRectangle: aRectangle) translateBy: (left @ top) negated
]

{ #category : 'applying' }
Margin >> extendRectangle: aRectangle [
	"Answer aRectangle grown by the receiver, from the same origin."

	^ aRectangle origin extent: aRectangle extent + (self width @ self height)
]

{ #category : 'applying' }
Margin >> insetRectangle: aRectangle [
	"Answer aRectangle shrunk by the receiver, to nothing at most."

	^ aRectangle insetOriginBy: left @ top cornerBy: right @ bottom
]

{ #category : 'printing' }
Margin >> printOn: aStream [

	super printOn: aStream.
	aStream nextPutAll: (' top: {1} left: {2} bottom: {3} right: {4}' format: { top. left. bottom. right })
]

{ #category : 'private' }
Margin >> setTop: topWidth left: leftWidth bottom: bottomWidth right: rightWidth [

	top := topWidth.
	left := leftWidth.
	bottom := bottomWidth.
	right := rightWidth
]
