Extension { #name : 'String' }

{ #category : 'ston' }
String >> stonOn: aWriter [
	"Write the string as STON."

	aWriter writeString: self
]
