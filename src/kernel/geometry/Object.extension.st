Extension { #name : 'Object' }

{ #category : 'testing' }
Object >> isPoint [
	"Answer whether the receiver is a point."

	^ false
]

{ #category : 'testing' }
Object >> isRectangle [
	"Answer whether the receiver is a rectangle."

	^ false
]
