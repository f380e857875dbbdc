Extension { #name : 'Object' }

{ #category : 'streaming' }
Object >> putOn: aStream [
	"Write this object to aStream as one element; this is what << does."

	^ aStream nextPut: self
]
