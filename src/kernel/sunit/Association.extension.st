Extension { #name : 'Association' }

{ #category : 'converting' }
Association >> asTestParameter [
	^ ParametrizedTestExpandedParameter new selector: self key; valuable: self value
]
