"
The encoder for UTF-8.
"
Class {
	#name : 'ZnUTF8Encoder',
	#superclass : 'ZnUTFEncoder',
	#package : 'Kernel'
}

{ #category : 'instance creation' }
ZnUTF8Encoder class >> default [
	"Answer an encoder for UTF-8."

	^ self new
]

{ #category : 'encodings' }
ZnUTF8Encoder class >> knownEncodingIdentifiers [
	"Answer the names of the encodings that this class has encoders for."

	^ #(#utf8)
]

{ #category : 'decoding' }
ZnUTF8Encoder >> decodeBytes: bytes [
	"Answer the string that bytes stand for."

	<primitive: 'utf8Decode'>
	^ super decodeBytes: bytes
]

{ #category : 'decoding' }
ZnUTF8Encoder >> nextCodePointFromStream: aStream [
	"Read one character from aStream, skipping byte order marks, and answer its code point."

	| lead following codePoint |
	lead := aStream next ifNil: [ ^ self errorIncomplete ].
	lead < 16r80 ifTrue: [ ^ lead ].
	(lead between: 16rC0 and: 16rF7) ifFalse: [ ^ self error: 'Illegal leading byte for utf-8 encoding' ].
	following := #(16rC0 16rE0 16rF0) findLast: [ :least | lead >= least ].
	codePoint := lead bitAnd: 16r3F >> following.
	following timesRepeat: [
		| byte |
		byte := aStream next ifNil: [ ^ self errorIncomplete ].
		byte // 64 = 2 ifFalse: [ ^ self error: 'Illegal continuation byte for utf-8 encoding' ].
		codePoint := codePoint * 64 + (byte \\ 64) ].
	(self continuationCountFor: codePoint) = following ifFalse: [ ^ self error: 'Overlong utf-8 encoding (non-shortest form)' ].
	(self isScalar: codePoint) ifFalse: [ ^ self errorOutsideRange ].
	^ codePoint = self byteOrderMark ifTrue: [ self nextCodePointFromStream: aStream ] ifFalse: [ codePoint ]
]

{ #category : 'encoding' }
ZnUTF8Encoder >> encodeString: aString [
	"Answer the bytes for aString."

	<primitive: 'utf8Encode'>
	^ super encodeString: aString
]

{ #category : 'encoding' }
ZnUTF8Encoder >> nextPutCodePoint: codePoint toStream: aStream [
	"Write the bytes for the character with that code point."

	| following |
	codePoint < 16r80 ifTrue: [ ^ aStream nextPut: codePoint ].
	(self isScalar: codePoint) ifFalse: [ ^ self errorOutsideRange ].
	following := self continuationCountFor: codePoint.
	aStream nextPut: (#(16rC0 16rE0 16rF0) at: following) + (codePoint >> (6 * following)).
	following - 1 to: 0 by: -1 do: [ :place | aStream nextPut: codePoint >> (6 * place) \\ 64 + 16r80 ]
]

{ #category : 'testing' }
ZnUTF8Encoder >> isFixedLength [
	"Answer false: a character takes one to four bytes."

	^ false
]

{ #category : 'private' }
ZnUTF8Encoder >> continuationCountFor: codePoint [

	^ #(16r80 16r800 16r10000) findLast: [ :least | codePoint >= least ]
]

{ #category : 'private' }
ZnUTF8Encoder >> error: message [

	^ ZnInvalidUTF8 signal: message
]

{ #category : 'private' }
ZnUTF8Encoder >> isWithinCharacterOn: aStream [

	^ aStream atEnd not and: [ aStream peek // 64 = 2 ]
]
