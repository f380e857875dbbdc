Extension { #name : 'Number' }

{ #category : 'geometry' }
Number >> @ y [
	"Answer the point with the receiver as its x."
	"(3 @ 4) r >>> 5"

	^ Point basicNew setX: self setY: y
]

{ #category : 'geometry' }
Number >> asPoint [
	"Answer the point with the receiver as both coordinates."

	^ self @ self
]

{ #category : 'geometry' }
Number >> asMargin [
	"Answer a margin of that width on every side."

	^ Margin fromNumber: self
]

{ #category : 'geometry' }
Number >> adaptToPoint: aPoint andSend: selector [

	^ aPoint perform: selector with: self asPoint
]
