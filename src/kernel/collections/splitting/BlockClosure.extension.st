Extension { #name : 'BlockClosure' }

{ #category : 'splitting and joining' }
BlockClosure >> split: aSequence indicesDo: aBlock [
	"Evaluate aBlock with the bounds of each piece of aSequence between the elements that satisfy this block."

	(aSequence collect: self as: Array) splitOn: true indicesDo: aBlock
]
