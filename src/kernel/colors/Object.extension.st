Extension { #name : 'Object' }

{ #category : 'testing' }
Object >> isColor [
	"Answer whether the receiver is a color."

	^ false
]
