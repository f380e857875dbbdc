"
An encoder for all of Unicode.
"
Class {
	#name : 'ZnUTFEncoder',
	#superclass : 'ZnCharacterEncoder',
	#package : 'Kernel'
}

{ #category : 'accessing' }
ZnUTFEncoder >> byteOrderMark [
	"Answer the code point that may start a text to show its byte order."

	^ 16rFEFF
]

{ #category : 'accessing' }
ZnUTFEncoder >> maximumUTFCode [
	"Answer the greatest code point."

	^ 16r10FFFF
]

{ #category : 'encoding' }
ZnUTFEncoder >> encodeStringWithByteOrderMark: aString [
	"Answer the bytes for a byte order mark and aString."

	^ (self encodeCodePoints: { self byteOrderMark }) , (self encodeString: aString)
]

{ #category : 'encoding' }
ZnUTFEncoder >> nextPutByteOrderMarkToStream: aStream [
	"Write a byte order mark."

	self nextPutCodePoint: self byteOrderMark toStream: aStream
]

{ #category : 'testing' }
ZnUTFEncoder >> isSurrogateCodePoint: codePoint [
	"Answer whether codePoint is reserved for the pairs of UTF-16."

	^ codePoint between: 16rD800 and: 16rDFFF
]

{ #category : 'private' }
ZnUTFEncoder >> isScalar: codePoint [

	^ codePoint <= self maximumUTFCode and: [ (self isSurrogateCodePoint: codePoint) not ]
]
