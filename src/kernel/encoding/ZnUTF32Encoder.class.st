"
The encoder for UTF-32.
"
Class {
	#name : 'ZnUTF32Encoder',
	#superclass : 'ZnEndianSensitiveUTFEncoder',
	#package : 'Kernel'
}

{ #category : 'encodings' }
ZnUTF32Encoder class >> knownEncodingIdentifiers [
	"Answer the names of the encodings that this class has encoders for."

	^ #(#utf32 #utf32be #utf32le #ucs4)
]

{ #category : 'decoding' }
ZnUTF32Encoder >> nextCodePointFromStream: aStream [
	"Read one character from aStream, and answer its code point."

	| unit |
	unit := self nextLeadingUnitFrom: aStream.
	^ (self isScalar: unit) ifTrue: [ unit ] ifFalse: [ self errorOutsideRange ]
]

{ #category : 'encoding' }
ZnUTF32Encoder >> nextPutCodePoint: codePoint toStream: aStream [
	"Write the bytes for the character with that code point."

	(self isScalar: codePoint) ifTrue: [ self nextPutUnit: codePoint toStream: aStream ] ifFalse: [ self errorOutsideRange ]
]

{ #category : 'private' }
ZnUTF32Encoder >> unitSize [

	^ 4
]
