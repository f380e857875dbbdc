Extension { #name : 'Integer' }

{ #category : 'printing' }
Integer >> printString [
	"Answer the receiver's decimal digits."

	^ self printStringBase: 10
]

{ #category : 'printing' }
Integer >> printStringBase: base [
	"Answer the receiver's digits in a base from 2 to 36."
	"(255 printStringBase: 16) >>> 'FF'"

	<primitive: 'integerPrintString'>
	^ self error: 'A base is an integer from 2 to 36, not ' , base printString
]

{ #category : 'printing' }
Integer >> printOn: aStream base: base [

	aStream nextPutAll: (self printStringBase: base)
]

{ #category : 'printing' }
Integer >> radix: base [
	"Answer the receiver's digits in that base."

	^ self printStringBase: base
]

{ #category : 'printing' }
Integer >> printStringRadix: base [
	"Answer the receiver in that base, with its radix prefix."
	"(-5 printStringRadix: 2) >>> '-2r101'"

	^ self signString , base printString , 'r' , (self abs printStringBase: base)
]

{ #category : 'printing' }
Integer >> printOn: aStream base: base showRadix: showsRadix [
	"Write the receiver in that base, with or without its radix prefix."

	aStream nextPutAll: (showsRadix ifTrue: [ self printStringRadix: base ] ifFalse: [ self printStringBase: base ])
]

{ #category : 'printing' }
Integer >> printStringHex [
	"Answer the receiver's hexadecimal digits."

	^ self printStringBase: 16
]

{ #category : 'printing' }
Integer >> hex [
	"Answer the receiver as a hexadecimal literal."
	"255 hex >>> '16rFF'"

	^ self printStringRadix: 16
]

{ #category : 'printing' }
Integer >> hexString [
	"Answer the receiver as a hexadecimal literal."

	^ self hex
]

{ #category : 'printing' }
Integer >> asHexDigit [
	"Answer the character for a value from 0 to 15."

	^ '0123456789ABCDEF' at: self + 1
]

{ #category : 'printing' }
Integer >> printHexByteOn: aStream [
	"Write a byte as two hexadecimal digits."

	self printOn: aStream base: 16 nDigits: 2
]

{ #category : 'printing' }
Integer >> printLowercaseHexByteOn: aStream [
	"Write a byte as two lowercase hexadecimal digits."

	aStream nextPutAll: (self printPaddedWith: $0 to: 2 base: 16) asLowercase
]

{ #category : 'padding' }
Integer >> printPaddedWith: aCharacter to: width [
	"Answer the decimal digits, filled on the left to width."
	"(7 printPaddedWith: $0 to: 3) >>> '007'"

	^ self printPaddedWith: aCharacter to: width base: 10
]

{ #category : 'padding' }
Integer >> printPaddedWith: aCharacter to: width base: base [
	"Answer the digits in that base, filled on the left to width."

	| digits |
	digits := self printStringBase: base.
	^ digits size >= width ifTrue: [ digits ] ifFalse: [ (String new: width - digits size withAll: aCharacter) , digits ]
]

{ #category : 'padding' }
Integer >> printOn: aStream base: base nDigits: count [
	"Write the digits in that base, with zeros in front to make count."

	aStream nextPutAll: (self printPaddedWith: $0 to: count base: base)
]

{ #category : 'padding' }
Integer >> printOn: aStream base: base length: width padded: withZeros [
	"Write the receiver in that base, filled to width with zeros after the sign or spaces before it."

	self print: (self abs printStringBase: base) on: aStream prefix: self signString length: width padded: withZeros
]

{ #category : 'padding' }
Integer >> printStringBase: base length: width padded: withZeros [
	"Answer the receiver in that base, filled to width with zeros after the sign or spaces before it."
	"(-5 printStringBase: 2 length: 6 padded: true) >>> '-00101'"

	^ String streamContents: [ :stream | self printOn: stream base: base length: width padded: withZeros ]
]

{ #category : 'padding' }
Integer >> printStringBase: base nDigits: count [
	"Answer the digits in that base, with zeros in front to make count."

	^ self printPaddedWith: $0 to: count base: base
]

{ #category : 'padding' }
Integer >> printStringLength: width [
	"Answer the decimal digits, with spaces in front to fill width."

	^ self printStringLength: width padded: false
]

{ #category : 'padding' }
Integer >> printStringLength: width padded: withZeros [
	"Answer the decimal digits, filled to width with zeros or spaces."

	^ self printStringBase: 10 length: width padded: withZeros
]

{ #category : 'padding' }
Integer >> printStringPadded: width [
	"Answer the decimal digits, with zeros in front to fill width."

	^ self printStringLength: width padded: true
]

{ #category : 'padding' }
Integer >> asTwoCharacterString [
	"Answer the first two characters of the receiver padded to two digits."

	^ (self printStringPadded: 2) first: 2
]

{ #category : 'padding' }
Integer >> print: digits on: aStream prefix: prefix length: width padded: withZeros [
	"Write prefix and digits, filled to width with zeros between them or spaces before them."

	| filling |
	filling := String
		new: (width - prefix size - digits size max: 0)
		withAll: (withZeros ifTrue: [ $0 ] ifFalse: [ Character space ]).
	aStream nextPutAll: (withZeros ifTrue: [ prefix , filling ] ifFalse: [ filling , prefix ]); nextPutAll: digits
]

{ #category : 'grouping' }
Integer >> asStringWithCommas [
	"Answer the decimal digits in groups of three."
	"1234567 asStringWithCommas >>> '1,234,567'"

	^ String streamContents: [ :stream | self printWithCommasOn: stream ]
]

{ #category : 'grouping' }
Integer >> asStringWithCommasSigned [
	"Answer the decimal digits in groups of three, after a plus or minus sign."

	^ String streamContents: [ :stream | self printWithCommasSignedOn: stream ]
]

{ #category : 'grouping' }
Integer >> printWithCommasOn: aStream [
	"Write the decimal digits in groups of three."

	self printSeparatedBy: $, every: 3 signed: false on: aStream
]

{ #category : 'grouping' }
Integer >> printWithCommasSignedOn: aStream [
	"Write the decimal digits in groups of three, after a plus or minus sign."

	self printSeparatedBy: $, every: 3 signed: true on: aStream
]

{ #category : 'grouping' }
Integer >> printSeparatedBy: separator every: groupSize signed: showsPlus on: aStream [
	"Write the decimal digits in groups, counted from the right."

	self printSeparatedBy: separator every: groupSize signed: showsPlus base: 10 on: aStream
]

{ #category : 'grouping' }
Integer >> printSeparatedBy: separator every: groupSize signed: showsPlus base: base on: aStream [
	"Write the digits in that base in groups, counted from the right."

	| digits |
	aStream nextPutAll: ((showsPlus and: [ self >= 0 ]) ifTrue: [ '+' ] ifFalse: [ self signString ]).
	digits := self abs printStringBase: base.
	1 to: digits size do: [ :index |
		(index > 1 and: [ digits size + 1 - index \\ groupSize = 0 ]) ifTrue: [ aStream nextPut: separator ].
		aStream nextPut: (digits at: index) ]
]

{ #category : 'storing' }
Integer >> storeStringHex [
	"Answer the receiver as a hexadecimal literal."

	^ self storeStringBase: 16
]

{ #category : 'storing' }
Integer >> storeOn: aStream base: base length: width padded: withZeros [
	"Write the receiver as source in that base, filled to width with zeros or spaces."

	| radix |
	radix := base = 10 ifTrue: [ '' ] ifFalse: [ base printString , 'r' ].
	self print: (self abs printStringBase: base) on: aStream prefix: self signString , radix length: width padded: withZeros
]

{ #category : 'storing' }
Integer >> storeStringBase: base length: width padded: withZeros [
	"Answer the receiver as source in that base, filled to width with zeros or spaces."

	^ String streamContents: [ :stream | self storeOn: stream base: base length: width padded: withZeros ]
]

{ #category : 'for people' }
Integer >> printStringRoman [
	"Answer the receiver in Roman numerals."
	"1994 printStringRoman >>> 'MCMXCIV'"

	| rest numerals |
	rest := self abs.
	numerals := self signString.
	#(1000 900 500 400 100 90 50 40 10 9 5 4 1) with: #(M CM D CD C XC L XL X IX V IV I) do: [ :worth :letters |
		rest // worth timesRepeat: [ numerals := numerals , letters ].
		rest := rest \\ worth ].
	^ numerals
]

{ #category : 'for people' }
Integer >> asWords [
	"Answer the receiver in English words."
	"2041 asWords >>> 'two thousand, forty-one'"

	| scales power unit |
	self < 0 ifTrue: [ ^ 'negative ' , self negated asWords ].
	self < 20 ifTrue: [
		^ (#(zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen
			seventeen eighteen nineteen) at: self + 1) asString ].
	self < 100 ifTrue: [
		^ self \\ 10 inWordsAfter: (#(twenty thirty forty fifty sixty seventy eighty ninety) at: self // 10 - 1) joinedBy: '-' ].
	self < 1000 ifTrue: [ ^ self \\ 100 inWordsAfter: (self // 100) asWords , ' hundred' joinedBy: ' ' ].
	scales := #(thousand million billion trillion quadrillion quintillion sextillion septillion octillion nonillion decillion).
	power := (self floorLog: 1000) min: scales size.
	unit := 1000 raisedTo: power.
	^ self \\ unit inWordsAfter: (self // unit) asWords , ' ' , (scales at: power) joinedBy: ', '
]

{ #category : 'for people' }
Integer >> humanReadableSISizeString [
	"Answer a count of bytes in the largest fitting decimal unit."
	"2500 humanReadableSISizeString >>> '2.50 kB'"

	self < 1000 ifTrue: [ ^ self printString , ' B' ].
	^ self sizeStringIn: #(B kB MB GB TB PB EB ZB YB) step: 1000 places: 2
]

{ #category : 'for people' }
Integer >> humanReadableSISizeOn: aStream [
	"Write a count of bytes in the largest fitting decimal unit."

	aStream nextPutAll: self humanReadableSISizeString
]

{ #category : 'for people' }
Integer >> humanReadableByteSizeString [
	"Answer a count of bytes in the largest fitting binary unit."
	"1536 humanReadableByteSizeString >>> '1.50 KB'"

	^ self humanReadableByteSizeStringPrecision: 2
]

{ #category : 'for people' }
Integer >> humanReadableByteSizeStringPrecision: places [
	"Answer a count of bytes in the largest fitting binary unit, with that many decimal places."

	^ self sizeStringIn: #(B KB MB GB TB PB EB ZB YB) step: 1024 places: places
]

{ #category : 'private' }
Integer >> signString [

	^ self < 0 ifTrue: [ '-' ] ifFalse: [ '' ]
]

{ #category : 'private' }
Integer >> inWordsAfter: words joinedBy: joint [

	^ self = 0 ifTrue: [ words asString ] ifFalse: [ words asString , joint , self asWords ]
]

{ #category : 'private' }
Integer >> sizeStringIn: units step: step places: places [

	| power |
	power := ((self max: 1) floorLog: step) min: units size - 1.
	^ (self / (step raisedTo: power) printShowingDecimalPlaces: places) , ' ' , (units at: power + 1)
]
