Extension { #name : 'Boolean' }

{ #category : 'ston' }
Boolean >> stonOn: aWriter [
	"Write true or false as STON."

	aWriter writeBoolean: self
]
