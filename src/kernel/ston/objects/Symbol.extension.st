Extension { #name : 'Symbol' }

{ #category : 'ston' }
Symbol >> stonOn: aWriter [
	"Write the symbol as STON."

	aWriter writeSymbol: self
]
