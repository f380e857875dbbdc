Extension { #name : 'Interval' }

{ #category : 'ston' }
Interval class >> fromSton: aReader [
	"Answer the interval that aReader describes next."

	^ self new fromSton: aReader; yourself
]

{ #category : 'ston' }
Interval >> stonOn: aWriter [
	"Write the start, the stop and the step as STON."

	aWriter writeObject: self
]
