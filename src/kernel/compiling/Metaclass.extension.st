Extension { #name : 'Metaclass' }

{ #category : 'changing' }
Metaclass >> addInstVarNamed: aString [
	self addSlot: aString asSlot
]

{ #category : 'changing' }
Metaclass >> instanceVariableNames: aString [
	self slots: aString substrings
]

{ #category : 'changing' }
Metaclass >> slots: variables [
	ClassBuilder update: self soleInstance to: [ :builder | builder classSlots: variables ]
]

{ #category : 'changing' }
Metaclass >> addSlot: aSlot [
	self slots: (self localSlots copyWith: aSlot)
]

{ #category : 'changing' }
Metaclass >> removeInstVarNamed: aString [
	self slots: (self localSlots reject: [ :each | each name = aString ])
]

{ #category : 'changing' }
Metaclass >> removeSlot: aSlot [
	self removeInstVarNamed: aSlot name
]

{ #category : 'changing' }
Metaclass >> setTraitComposition: aTraitOrComposition [
	ClassBuilder update: self soleInstance to: [ :builder | builder classTraits: aTraitOrComposition ]
]

{ #category : 'changing' }
Metaclass >> newAnonymousSubclass [
	^ self soleInstance newAnonymousSubclass class
]

{ #category : 'changing' }
Metaclass >> asTraitComposition [
	^ TraitComposition withTerms: { { self. #(). #(). #() } }
]

{ #category : 'changing' }
Metaclass >> + aTrait [
	^ self asTraitComposition + aTrait
]

{ #category : 'changing' }
Metaclass >> - selectors [
	^ self asTraitComposition - selectors
]

{ #category : 'changing' }
Metaclass >> @ aliases [
	^ self asTraitComposition @ aliases
]
