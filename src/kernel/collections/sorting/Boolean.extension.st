Extension { #name : 'Boolean' }

{ #category : 'sorting' }
Boolean >> threeWayCompareTo: aBoolean [
	"Answer -1, 0 or 1, with false before true."

	^ self asBit - aBoolean asBit
]
