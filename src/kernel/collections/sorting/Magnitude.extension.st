Extension { #name : 'Magnitude' }

{ #category : 'sorting' }
Magnitude >> threeWayCompareTo: aMagnitude [
	"Answer -1, 0 or 1 as this is less than, equal to or greater than aMagnitude."

	^ self = aMagnitude ifTrue: [ 0 ] ifFalse: [ self < aMagnitude ifTrue: [ -1 ] ifFalse: [ 1 ] ]
]
