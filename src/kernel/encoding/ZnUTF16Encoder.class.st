"
The encoder for UTF-16.
"
Class {
	#name : 'ZnUTF16Encoder',
	#superclass : 'ZnEndianSensitiveUTFEncoder',
	#package : 'Kernel'
}

{ #category : 'encodings' }
ZnUTF16Encoder class >> knownEncodingIdentifiers [
	"Answer the names of the encodings that this class has encoders for."

	^ #(#utf16 #utf16be #utf16le)
]

{ #category : 'decoding' }
ZnUTF16Encoder >> nextCodePointFromStream: aStream [
	"Read one character from aStream, and answer its code point."

	| unit |
	unit := self nextLeadingUnitFrom: aStream.
	(unit between: 16rD800 and: 16rDBFF) ifFalse: [ ^ unit ].
	^ unit \\ 1024 * 1024 + ((self nextUnitFrom: aStream) \\ 1024) + 16r10000
]

{ #category : 'encoding' }
ZnUTF16Encoder >> nextPutCodePoint: codePoint toStream: aStream [
	"Write the bytes for the character with that code point."

	(self isScalar: codePoint) ifFalse: [ ^ self errorOutsideRange ].
	codePoint < 16r10000 ifTrue: [ ^ self nextPutUnit: codePoint toStream: aStream ].
	self nextPutUnit: codePoint - 16r10000 // 1024 + 16rD800 toStream: aStream.
	self nextPutUnit: codePoint \\ 1024 + 16rDC00 toStream: aStream
]

{ #category : 'testing' }
ZnUTF16Encoder >> isFixedLength [
	"Answer false: a character takes two or four bytes."

	^ false
]

{ #category : 'private' }
ZnUTF16Encoder >> isWithinCharacterOn: aStream [

	| start unit |
	(super isWithinCharacterOn: aStream) ifTrue: [ ^ true ].
	aStream atEnd ifTrue: [ ^ false ].
	start := aStream position.
	unit := self nextUnitFrom: aStream.
	aStream position: start.
	^ unit between: 16rDC00 and: 16rDFFF
]

{ #category : 'private' }
ZnUTF16Encoder >> unitSize [

	^ 2
]
