Extension { #name : 'Float' }

{ #category : 'printing' }
Float >> printOn: aStream base: base [
	"Write the fewest digits that read back as the receiver, unless FloatPrintPolicy says otherwise."

	self isNaN ifTrue: [ ^ aStream nextPutAll: 'Float nan' ].
	self isInfinite ifTrue: [ ^ aStream nextPutAll: (self > 0.0 ifTrue: [ 'Float infinity' ] ifFalse: [ 'Float infinity negated' ]) ].
	(self < 0.0 or: [ self = 0.0 and: [ self signBit = 1 ] ]) ifTrue: [ aStream nextPut: $- ].
	FloatPrintPolicy absPrint: self on: aStream base: base
]

{ #category : 'printing' }
Float >> absPrintExactlyOn: aStream base: base [
	"Write the fewest digits that read back as the receiver's magnitude."

	self shortestDigitsInBase: base do: [ :digits :exponent | self printDigits: digits exponent: exponent on: aStream ]
]

{ #category : 'printing' }
Float >> absPrintInexactlyOn: aStream base: base [
	"Write the receiver's magnitude to about fifteen decimal digits."

	self absPrintOn: aStream base: base digitCount: (50 / (base log: 2)) floor
]

{ #category : 'printing' }
Float >> absPrintOn: aStream base: base digitCount: count [
	"Write the receiver's magnitude rounded to that many significant digits."

	self = 0.0 ifTrue: [ ^ aStream nextPutAll: '0.0' ].
	self digits: count base: base do: [ :digits :exponent | self printDigits: digits exponent: exponent on: aStream ]
]

{ #category : 'printing' }
Float >> printOn: aStream showingDecimalPlaces: places [

	self isFinite ifFalse: [ ^ self printOn: aStream ].
	super printOn: aStream showingDecimalPlaces: places
]

{ #category : 'printing' }
Float >> printPaddedWith: aCharacter to: widths [
	"Answer the receiver filled on both sides; widths gives the two sizes around its own point."
	"(1.5 printPaddedWith: $0 to: 3.2) >>> '001.50'"

	| text point before after |
	text := self printString.
	point := text indexOf: $..
	before := widths truncated - (point - 1) max: 0.
	after := (widths fractionPart * 10) rounded - (text size - point) max: 0.
	^ (String new: before withAll: aCharacter) , text , (String new: after withAll: aCharacter)
]

{ #category : 'printing' }
Float >> hex [
	"Answer the sixteen hexadecimal digits of the receiver's encoding."

	^ self asIEEE64BitWord printPaddedWith: $0 to: 16 base: 16
]

{ #category : 'storing' }
Float >> storeOn: aStream [

	self isFinite ifTrue: [ super storeOn: aStream ] ifFalse: [ self printOn: aStream ]
]

{ #category : 'storing' }
Float >> storeOn: aStream base: base [

	self isFinite ifTrue: [ super storeOn: aStream base: base ] ifFalse: [ self printOn: aStream ]
]

{ #category : 'private' }
Float >> shortestDecimalDigits [

	<primitive: 'floatShortestDigits'>
	^ self primitiveFailed
]

{ #category : 'private' }
Float >> shortestDigitsInBase: base do: aBlock [
	"Give aBlock the significant digits and the power of base at the first of them."

	(base = 10 or: [ self = 0.0 ]) ifTrue: [ ^ aBlock valueWithArguments: self shortestDecimalDigits ].
	1 to: Float precision do: [ :count |
		self digits: count base: base do: [ :digits :exponent |
			((Integer readFrom: digits base: base) * (base raisedTo: exponent + 1 - digits size)) asFloat = self abs
				ifTrue: [ ^ aBlock value: digits value: exponent ] ] ]
]

{ #category : 'private' }
Float >> digits: count base: base do: aBlock [

	| exact lastPlace digits |
	exact := self abs asTrueFraction.
	lastPlace := (exact floorLog: base) + 1 - count.
	digits := (exact / (base raisedTo: lastPlace)) rounded printStringBase: base.
	^ aBlock value: (digits trimRight: [ :each | each = $0 ]) value: lastPlace + digits size - 1
]

{ #category : 'private' }
Float >> printDigits: digits exponent: exponent on: aStream [

	| wholeCount |
	(exponent between: -4 and: 5) ifFalse: [
		self printDigits: digits exponent: 0 on: aStream.
		^ aStream nextPut: $e; nextPutAll: exponent printString ].
	wholeCount := exponent + 1.
	wholeCount <= 0 ifTrue: [ aStream nextPut: $0 ].
	(wholeCount + 1 min: 1) to: (digits size max: wholeCount + 1) do: [ :index |
		index = (wholeCount + 1) ifTrue: [ aStream nextPut: $. ].
		aStream nextPut: ((index between: 1 and: digits size) ifTrue: [ digits at: index ] ifFalse: [ $0 ]) ]
]
