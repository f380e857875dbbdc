Extension { #name : 'ScaledDecimal' }

{ #category : 'ston' }
ScaledDecimal >> stonOn: aWriter [
	"Write the number and its scale as STON."

	aWriter writeScaledDecimal: self
]
