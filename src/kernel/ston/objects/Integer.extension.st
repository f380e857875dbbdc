Extension { #name : 'Integer' }

{ #category : 'ston' }
Integer >> stonOn: aWriter [
	"Write the integer as STON."

	aWriter writeInteger: self
]
