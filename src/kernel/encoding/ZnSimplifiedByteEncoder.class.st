"
An encoder of one byte for each character: ASCII below 128, and a table for the rest, in which nil is undefined.
"
Class {
	#name : 'ZnSimplifiedByteEncoder',
	#superclass : 'ZnCharacterEncoder',
	#instVars : [ 'identifier', 'byteToUnicode', 'strict' ],
	#package : 'Kernel'
}

{ #category : 'encodings' }
ZnSimplifiedByteEncoder class >> knownEncodingIdentifiers [
	"Answer the names of the encodings that this class has encoders for."

	^ #(#ascii #usascii #iso88591 #latin1)
]

{ #category : 'initialization' }
ZnSimplifiedByteEncoder >> beLenient [
	"Let the bytes that the encoding does not define stand for the same code points."

	strict := false
]

{ #category : 'accessing' }
ZnSimplifiedByteEncoder >> byteDomain [
	"Answer the bytes that the encoding defines."

	^ ((0 to: 255) select: [ :byte | (self codePointFor: byte) notNil ]) asByteArray
]

{ #category : 'accessing' }
ZnSimplifiedByteEncoder >> characterDomain [
	"Answer the characters that the encoding defines."

	^ (self decodeBytes: self byteDomain) asSet
]

{ #category : 'accessing' }
ZnSimplifiedByteEncoder >> identifier [
	"Answer the name of the encoding."

	^ identifier
]

{ #category : 'decoding' }
ZnSimplifiedByteEncoder >> nextCodePointFromStream: aStream [
	"Read one byte, and answer its code point."

	| byte |
	byte := aStream next ifNil: [ ^ self errorIncomplete ].
	^ (self codePointFor: byte) ifNil: [ strict ifTrue: [ self errorOutsideRange ] ifFalse: [ byte ] ]
]

{ #category : 'encoding' }
ZnSimplifiedByteEncoder >> nextPutCodePoint: codePoint toStream: aStream [
	"Write the byte for the character with that code point."

	| index |
	codePoint < 128 ifTrue: [ ^ aStream nextPut: codePoint ].
	index := byteToUnicode indexOf: codePoint.
	index > 0 ifTrue: [ ^ aStream nextPut: index + 127 ].
	(strict or: [ codePoint > 255 ]) ifTrue: [ self errorOutsideRange ] ifFalse: [ aStream nextPut: codePoint ]
]

{ #category : 'testing' }
ZnSimplifiedByteEncoder >> isLenient [
	"Answer whether undefined bytes stand for the same code points."

	^ strict not
]

{ #category : 'testing' }
ZnSimplifiedByteEncoder >> isStrict [
	"Answer whether what the encoding does not define is an error."

	^ strict
]

{ #category : 'comparing' }
ZnSimplifiedByteEncoder >> = anObject [
	"Answer whether anObject is an encoder with the same table."

	^ self class == anObject class and: [ byteToUnicode = anObject byteToUnicode ]
]

{ #category : 'comparing' }
ZnSimplifiedByteEncoder >> hash [
	"Answer a hash of the table."

	^ byteToUnicode hash
]

{ #category : 'printing' }
ZnSimplifiedByteEncoder >> printOn: aStream [
	"Write the class and the name of the encoding."

	super printOn: aStream.
	aStream nextPut: $(; print: identifier asString; nextPutAll: (strict ifTrue: [ ' strict)' ] ifFalse: [ ')' ])
]

{ #category : 'private' }
ZnSimplifiedByteEncoder >> byteToUnicode [

	^ byteToUnicode
]

{ #category : 'private' }
ZnSimplifiedByteEncoder >> codePointFor: byte [

	^ byte < 128 ifTrue: [ byte ] ifFalse: [ byteToUnicode at: byte - 127 ]
]

{ #category : 'private' }
ZnSimplifiedByteEncoder >> upperHalfOf: aName [

	^ (128 to: 255) collect: [ :byte | ((aName endsWith: 'ascii') or: [ byte < 160 ]) ifFalse: [ byte ] ]
]

{ #category : 'private' }
ZnSimplifiedByteEncoder >> useEncoding: aName [

	identifier := aName asSymbol.
	byteToUnicode := self upperHalfOf: aName.
	strict := true
]
