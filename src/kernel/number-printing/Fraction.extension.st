Extension { #name : 'Fraction' }

{ #category : 'printing' }
Fraction >> printOn: aStream base: base [

	aStream nextPutAll: '(' , (numerator printStringBase: base) , '/' , (denominator printStringBase: base) , ')'
]

{ #category : 'storing' }
Fraction >> storeOn: aStream [

	self printOn: aStream
]

{ #category : 'storing' }
Fraction >> storeOn: aStream base: base [

	aStream nextPutAll: '(' , (numerator storeStringBase: base) , '/' , (denominator storeStringBase: base) , ')'
]
