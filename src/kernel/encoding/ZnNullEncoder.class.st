"
Takes each byte as the character with that code point.
"
Class {
	#name : 'ZnNullEncoder',
	#superclass : 'ZnCharacterEncoder',
	#package : 'Kernel'
}

{ #category : 'encodings' }
ZnNullEncoder class >> knownEncodingIdentifiers [
	"Answer the names of the encodings that this class has encoders for."

	^ #(#null)
]

{ #category : 'decoding' }
ZnNullEncoder >> nextCodePointFromStream: aStream [
	"Read one byte."

	^ aStream next ifNil: [ self errorIncomplete ]
]

{ #category : 'encoding' }
ZnNullEncoder >> nextPutCodePoint: codePoint toStream: aStream [
	"Write codePoint as one byte."

	codePoint < 256 ifTrue: [ aStream nextPut: codePoint ] ifFalse: [ self errorOutsideRange ]
]
