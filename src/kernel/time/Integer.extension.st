Extension { #name : 'Integer' }

{ #category : 'converting' }
Integer >> asYear [
	"Answer the calendar year with that number."

	^ Year year: self
]
