Extension { #name : 'Collection' }

{ #category : 'progress' }
Collection >> do: aBlock displayingProgress: label every: milliseconds [
	"Evaluate aBlock with each element; there is no progress bar to show label on."

	self do: aBlock
]
