"
Converts between bytes and Base64 text.
"
Class {
	#name : 'ZnBase64Encoder',
	#superclass : 'Object',
	#instVars : [ 'alphabet', 'lineLength', 'lineEnd', 'whitespace', 'padding', 'strict' ],
	#package : 'Kernel'
}

{ #category : 'initialization' }
ZnBase64Encoder >> initialize [
	"Start with the standard alphabet, padding, and no line breaks."

	super initialize.
	self standardAlphabetWith: $+ and: $/; padding: $=; whitespace: #any; lineEndConvention: #crlf; beStrict
]

{ #category : 'initialization' }
ZnBase64Encoder >> alphabet: characters [
	"Use those 64 characters as the digits."

	alphabet := characters
]

{ #category : 'initialization' }
ZnBase64Encoder >> beForURLEncoding [
	"Use the alphabet that is safe in URLs, without padding."

	self standardAlphabetWith: $- and: $_; noPadding; beLenient
]

{ #category : 'initialization' }
ZnBase64Encoder >> beLenient [
	"Accept text that lacks its padding."

	strict := false
]

{ #category : 'initialization' }
ZnBase64Encoder >> beStrict [
	"Refuse text that lacks its padding."

	strict := true
]

{ #category : 'initialization' }
ZnBase64Encoder >> breakLines [
	"Start a new line after every 76 characters."

	self breakLinesAt: 76
]

{ #category : 'initialization' }
ZnBase64Encoder >> breakLinesAt: length [
	"Start a new line after every length characters."

	lineLength := length
]

{ #category : 'initialization' }
ZnBase64Encoder >> lineEndConvention: aSymbol [
	"End lines with #cr, #lf or #crlf."

	lineEnd := String perform: aSymbol
]

{ #category : 'initialization' }
ZnBase64Encoder >> noPadding [
	"Do not pad the text to a multiple of four characters."

	padding := nil
]

{ #category : 'initialization' }
ZnBase64Encoder >> padding: aCharacter [
	"Pad the text with aCharacter."

	padding := aCharacter
]

{ #category : 'initialization' }
ZnBase64Encoder >> standardAlphabetWith: digit62 and: digit63 [
	"Use the letters, the decimal digits and those two characters."

	self alphabet: (String withAll: ($A to: $Z) , ($a to: $z) , ($0 to: $9) , { digit62. digit63 })
]

{ #category : 'initialization' }
ZnBase64Encoder >> whitespace: mode [
	"Skip #any character outside the alphabet when decoding, only a #separator, or with nil none."

	whitespace := mode
]

{ #category : 'accessing' }
ZnBase64Encoder >> alphabet [
	"Answer the 64 digits."

	^ alphabet
]

{ #category : 'converting' }
ZnBase64Encoder >> decode: aString [
	"Answer the bytes that aString stands for."

	^ ByteArray streamContents: [ :out | self decode: aString readStream to: out ]
]

{ #category : 'converting' }
ZnBase64Encoder >> decode: input to: output [
	"Write the bytes that the rest of input stands for."

	| bits bitCount seen |
	bits := bitCount := seen := 0.
	input do: [ :each |
		| digit |
		digit := (alphabet indexOf: each) - 1.
		digit < 0
			ifTrue: [ each = padding ifTrue: [ seen := seen + 1. bits := bitCount := 0 ] ifFalse: [ self skip: each ] ]
			ifFalse: [
				seen := seen + 1.
				bits := bits \\ 256 * 64 + digit.
				(bitCount := bitCount + 6) >= 8 ifTrue: [ output nextPut: bits >> (bitCount := bitCount - 8) \\ 256 ] ] ].
	(seen \\ 4 = 1 or: [ strict and: [ seen \\ 4 > 0 ] ]) ifTrue: [ ZnCharacterEncodingError signal: 'Illegal Base64 input' ]
]

{ #category : 'converting' }
ZnBase64Encoder >> encode: bytes [
	"Answer the text for bytes."

	^ String new: bytes size * 4 // 3 + 4 streamContents: [ :out | self encode: bytes readStream to: out ]
]

{ #category : 'converting' }
ZnBase64Encoder >> encode: input to: output [
	"Write the text for the rest of input."

	| column |
	column := 0.
	[ input atEnd ] whileFalse: [
		(lineLength notNil and: [ column >= lineLength ]) ifTrue: [
			output nextPutAll: lineEnd.
			column := 0 ].
		self encodeGroup: (input next: 3) to: output.
		column := column + 4 ]
]

{ #category : 'private' }
ZnBase64Encoder >> encodeGroup: bytes to: output [

	| bits |
	bits := bytes asByteArray asInteger << (3 - bytes size * 8).
	0 to: bytes size do: [ :place | output nextPut: (alphabet at: bits >> (3 - place * 6) \\ 64 + 1) ].
	padding ifNotNil: [ output next: 3 - bytes size put: padding ]
]

{ #category : 'private' }
ZnBase64Encoder >> skip: aCharacter [

	(whitespace == #any or: [ whitespace == #separator and: [ aCharacter isSeparator ] ]) ifFalse: [
		ZnCharacterEncodingError signal: 'Illegal Base64 input' ]
]
