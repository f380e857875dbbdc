"
Traits combined with `+`, `-` and `@`. Each term holds a trait, the selectors left out, the aliases, and what they name.
"
Class {
	#name : 'TraitComposition',
	#superclass : 'Object',
	#instVars : [ 'terms' ],
	#package : 'Kernel'
}

{ #category : 'instance creation' }
TraitComposition class >> withTerms: anArray [
	^ self new setTerms: anArray
]

{ #category : 'composing' }
TraitComposition >> + aTraitOrComposition [
	^ self class withTerms: terms , aTraitOrComposition asTraitComposition terms
]

{ #category : 'composing' }
TraitComposition >> - selectors [
	^ self extendingLastTermBy: { selectors asArray. #(). #() }
]

{ #category : 'composing' }
TraitComposition >> @ aliases [
	^ self extendingLastTermBy: { #(). aliases asArray collect: [ :each | each key ]. aliases asArray collect: [ :each | each value ] }
]

{ #category : 'composing' }
TraitComposition >> without: aTrait [
	^ self class withTerms: (terms reject: [ :each | each first == aTrait ])
]

{ #category : 'accessing' }
TraitComposition >> traits [
	^ terms collect: [ :each | each first ]
]

{ #category : 'accessing' }
TraitComposition >> allTraits [
	^ self traits flatCollect: [ :each | { each } , each allTraits ]
]

{ #category : 'testing' }
TraitComposition >> isEmpty [
	^ terms isEmpty
]

{ #category : 'testing' }
TraitComposition >> notEmpty [
	^ terms notEmpty
]

{ #category : 'testing' }
TraitComposition >> includesTrait: aTrait [
	^ self allTraits includes: aTrait
]

{ #category : 'converting' }
TraitComposition >> asTraitComposition [
	^ self
]

{ #category : 'comparing' }
TraitComposition >> = other [
	^ self class == other class and: [ terms = other terms ]
]

{ #category : 'comparing' }
TraitComposition >> hash [
	^ terms size
]

{ #category : 'printing' }
TraitComposition >> printOn: aStream [
	terms ifEmpty: [ aStream nextPutAll: '{}' ].
	terms do: [ :each | self printTerm: each on: aStream ] separatedBy: [ aStream nextPutAll: ' + ' ]
]

{ #category : 'private' }
TraitComposition >> terms [
	^ terms
]

{ #category : 'private' }
TraitComposition >> setTerms: anArray [
	terms := anArray
]

{ #category : 'private' }
TraitComposition >> replacing: aTrait with: otherTrait [
	^ self class withTerms: (terms collect: [ :each | each copyReplaceAll: { aTrait } with: { otherTrait } ])
]

{ #category : 'private' }
TraitComposition >> extendingLastTermBy: parts [
	| extended |
	extended := { terms last first } , (terms last allButFirst with: parts collect: [ :old :new | old , new ]).
	^ self class withTerms: (terms allButLast copyWith: extended)
]

{ #category : 'private' }
TraitComposition >> printTerm: term on: aStream [
	| aliases needsParentheses |
	aliases := term third with: term fourth collect: [ :alias :original | alias -> original ].
	needsParentheses := terms size > 1 and: [ aliases notEmpty or: [ term second notEmpty ] ].
	needsParentheses ifTrue: [ aStream nextPut: $( ].
	aStream print: term first instanceSide.
	term first isMeta ifTrue: [ aStream nextPutAll: ' classTrait' ].
	{ ' @ {' -> aliases. ' - {' -> term second } do: [ :each |
		each value ifNotEmpty: [ :items |
			aStream nextPutAll: each key; nextPutAll: ('. ' join: (items collect: #printString)); nextPut: $} ] ].
	needsParentheses ifTrue: [ aStream nextPut: $) ]
]
