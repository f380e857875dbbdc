Extension { #name : 'ScaledDecimal' }

{ #category : 'printing' }
ScaledDecimal >> printOn: aStream base: base [

	base = 10 ifFalse: [ ^ self error: 'A scaled decimal prints in base 10 only' ].
	self negative ifTrue: [ aStream nextPut: $- ].
	self abs printOn: aStream showingDecimalPlaces: scale.
	aStream nextPut: $s; nextPutAll: scale printString
]

{ #category : 'storing' }
ScaledDecimal >> storeOn: aStream [

	self isLiteral ifTrue: [ ^ self printOn: aStream ].
	aStream nextPutAll: '(' , (self coerce: numerator) printString , '/' , denominator printString , ')'
]
