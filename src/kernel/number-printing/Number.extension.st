Extension { #name : 'Number' }

{ #category : 'printing' }
Number >> printOn: aStream [

	self printOn: aStream base: 10
]

{ #category : 'printing' }
Number >> printOn: aStream base: base [
	"Write the receiver in that base, without a radix prefix."

	^ self subclassResponsibility
]

{ #category : 'printing' }
Number >> printStringBase: base [
	"Answer the receiver in that base, without a radix prefix."
	"(2.5 printStringBase: 2) >>> '10.1'"

	^ String streamContents: [ :stream | self printOn: stream base: base ]
]

{ #category : 'printing' }
Number >> printString: base [
	"Answer the receiver in that base, without a radix prefix."

	^ self printStringBase: base
]

{ #category : 'printing' }
Number >> printShowingDecimalPlaces: places [
	"Answer the receiver rounded and written with exactly that many decimal places."
	"((2/3) printShowingDecimalPlaces: 3) >>> '0.667'"

	^ String streamContents: [ :stream | self printOn: stream showingDecimalPlaces: places ]
]

{ #category : 'printing' }
Number >> printOn: aStream showingDecimalPlaces: places [
	"Write the receiver rounded, with exactly that many decimal places."

	| unit scaled |
	places <= 0 ifTrue: [ ^ self rounded printOn: aStream ].
	unit := 10 raisedToInteger: places.
	scaled := (self asFraction * unit) rounded.
	scaled < 0 ifTrue: [ aStream nextPut: $- ].
	aStream
		nextPutAll: (scaled abs // unit) printString;
		nextPut: $.;
		nextPutAll: (scaled abs \\ unit printPaddedWith: $0 to: places)
]

{ #category : 'storing' }
Number >> storeOn: aStream [
	"Write the receiver as source; a space keeps a minus sign from joining an operator before it."

	self signBit = 1 ifTrue: [ aStream nextPut: Character space ].
	self printOn: aStream
]

{ #category : 'storing' }
Number >> storeOn: aStream base: base [
	"Write the receiver as source in that base, with a radix prefix unless it is ten."

	self negative ifTrue: [ aStream nextPut: $- ].
	base = 10 ifFalse: [ aStream nextPutAll: base printString; nextPut: $r ].
	self abs printOn: aStream base: base
]

{ #category : 'storing' }
Number >> storeStringBase: base [
	"Answer the receiver as source in that base, with a radix prefix unless it is ten."
	"(255 storeStringBase: 16) >>> '16rFF'"

	^ String streamContents: [ :stream | self storeOn: stream base: base ]
]
