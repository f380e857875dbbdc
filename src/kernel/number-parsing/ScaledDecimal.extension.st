Extension { #name : 'ScaledDecimal' }

{ #category : 'private' }
ScaledDecimal class >> parseWith: aParser [

	^ aParser nextScaledDecimal
]
