Extension { #name : 'Trait' }

{ #category : 'defining' }
Trait class >> << aSymbol [
	"Start the definition of a trait; `install` finishes it."

	^ ClassBuilder new beTrait; name: aSymbol
]
