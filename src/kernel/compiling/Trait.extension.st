Extension { #name : 'Trait' }

{ #category : 'defining' }
Trait class >> << aSymbol [
	"Start the definition of a trait; `install` finishes it."

	^ ClassBuilder new beTrait; name: aSymbol
]

{ #category : 'defining' }
Trait class >> named: aSymbol [
	"Define a trait, for the rest of this run."

	^ (self << aSymbol) install
]

{ #category : 'defining' }
Trait class >> named: aSymbol uses: aTraitOrComposition package: aString [
	^ (self << aSymbol) traits: aTraitOrComposition; package: aString; install
]

{ #category : 'composing' }
Trait >> + aTrait [
	"Answer a composition of both, for a class definition."

	^ self asTraitComposition + aTrait
]

{ #category : 'composing' }
Trait >> - selectors [
	"Answer a composition that leaves those methods out."

	^ self asTraitComposition - selectors
]

{ #category : 'composing' }
Trait >> @ aliases [
	"Answer a composition that also has methods under new names, given as new -> old."

	^ self asTraitComposition @ aliases
]

{ #category : 'composing' }
Trait >> asTraitComposition [
	^ TraitComposition withTerms: { { self. #(). #(). #() } }
]
