Extension { #name : 'Fraction' }

{ #category : 'private' }
Fraction class >> parseWith: aParser [

	^ aParser nextFraction
]
