Extension { #name : 'Fraction' }

{ #category : 'ston' }
Fraction >> stonOn: aWriter [
	"Write the fraction as STON."

	aWriter writeFraction: self
]
