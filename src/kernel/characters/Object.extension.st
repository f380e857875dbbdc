Extension { #name : 'Object' }

{ #category : 'testing' }
Object >> isCharacter [
	"Answer whether the receiver is a character."

	^ false
]
