Extension { #name : 'SequenceableCollection' }

{ #category : 'converting' }
SequenceableCollection >> asTraitComposition [
	^ self inject: (TraitComposition withTerms: #()) into: [ :sum :each | sum + each ]
]
