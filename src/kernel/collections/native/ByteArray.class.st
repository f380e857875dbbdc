"
A fixed number of integers from 0 to 255, as #[1 2] makes.
"
Class {
	#name : 'ByteArray',
	#superclass : 'ArrayedCollection',
	#type : 'bytes',
	#package : 'Kernel'
}

{ #category : 'instance creation' }
ByteArray class >> readHexFrom: source [
	"Answer the bytes that a string or stream spells with two hexadecimal digits each."
	"(ByteArray readHexFrom: '0aFF') >>> #[10 255]"

	| digits |
	digits := source readStream upToEnd.
	^ (self new: digits size // 2) readHexFrom: digits readStream
]

{ #category : 'hashing' }
ByteArray class >> hashBytes: bytes startingWith: seed [
	"Answer a hash of bytes, starting from seed."

	^ bytes inject: (seed bitAnd: 16rFFFFFFF) into: [ :running :byte | (running + byte) hashMultiply ]
]

{ #category : 'hashing' }
ByteArray >> hash [
	"Answer a hash of the bytes."

	<primitive: 'bytesHash'>
	^ ByteArray hashBytes: self startingWith: 12800
]

{ #category : 'accessing' }
ByteArray >> byteAt: index [
	"Answer the byte at index."

	^ self at: index
]

{ #category : 'accessing' }
ByteArray >> byteAt: index put: aByte [
	"Store aByte at index, and answer it."

	^ self at: index put: aByte
]

{ #category : 'accessing' }
ByteArray >> byteSize [
	"Answer the number of bytes."

	^ self size
]

{ #category : 'accessing' }
ByteArray >> defaultElement [
	"Answer the element that a new ByteArray is filled with."

	^ 0
]

{ #category : 'accessing' }
ByteArray >> destroy [
	self atAllPut: 0
]

{ #category : 'replacing' }
ByteArray >> readHexFrom: aStream [
	"Fill the bytes from two hexadecimal digits of aStream each."

	| digit |
	digit := [ ('0123456789abcdef' indexOf: aStream next asLowercase ifAbsent: [ ^ self error: 'Hex digit expected' ]) - 1 ].
	self replace: [ :old | digit value * 16 + digit value ]
]

{ #category : 'replacing' }
ByteArray >> replaceFrom: start to: stop with: replacement startingAt: sourceStart [
	"Overwrite start to stop with the bytes or characters of replacement from sourceStart on. Bytes move front to back, so copying ahead within the receiver repeats them, as decompressors expect."
	"(#[1 2 0 0 0] copy in: [ :bytes | bytes replaceFrom: 3 to: 5 with: bytes startingAt: 1; yourself ]) >>> #[1 2 1 2 1]"

	(replacement == self and: [ start - sourceStart between: 1 and: stop - start ]) ifFalse: [
		^ self moveFrom: start to: stop with: replacement startingAt: sourceStart ].
	start to: stop do: [ :index | self at: index put: (self at: index - start + sourceStart) ]
]

{ #category : 'converting' }
ByteArray >> asByteArray [
	"Answer the receiver."

	^ self
]

{ #category : 'converting' }
ByteArray >> asByteArrayOfSize: size [
	"Answer the bytes with zeros before them up to size."

	size < self size ifTrue: [ ^ self error: 'The bytes do not fit in that size' ].
	^ self forceTo: size paddingStartWith: 0
]

{ #category : 'converting' }
ByteArray >> asInteger [
	"Answer the unsigned integer that the bytes spell, the most significant first."
	"#[1 2] asInteger >>> 258"

	^ self inject: 0 into: [ :total :byte | (total bitShift: 8) + byte ]
]

{ #category : 'converting' }
ByteArray >> asString [
	"Answer the string whose code points are these bytes."
	"#[104 105] asString >>> 'hi'"

	<primitive: 'bytesAsString'>
	^ self collect: [ :byte | Character value: byte ] as: String
]

{ #category : 'converting' }
ByteArray >> bitXor: aByteArray [
	"Answer a copy in which each byte is the exclusive or with the matching one, as far as aByteArray goes."

	^ self withIndexCollect: [ :byte :index | byte bitXor: (aByteArray at: index ifAbsent: 0) ]
]

{ #category : 'converting' }
ByteArray >> hex [
	"Answer two lower-case hexadecimal digits for each byte."
	"#[10 255] hex >>> '0aff'"

	^ String new: self size * 2 streamContents: [ :out | self printHexOn: out ]
]

{ #category : 'binary data' }
ByteArray >> doubleAt: index bigEndian: big [
	"Answer the 64-bit float at index."

	^ Float fromIEEE64Bit: (self unsignedAt: index size: 8 bigEndian: big)
]

{ #category : 'binary data' }
ByteArray >> doubleAt: index put: aFloat bigEndian: big [
	"Store aFloat in 64 bits at index."

	self integerAt: index put: aFloat asFloat asIEEE64BitWord size: 8 bigEndian: big.
	^ aFloat
]

{ #category : 'binary data' }
ByteArray >> floatAt: index bigEndian: big [
	"Answer the 32-bit float at index."

	^ Float fromIEEE32Bit: (self unsignedAt: index size: 4 bigEndian: big)
]

{ #category : 'binary data' }
ByteArray >> longAt: index bigEndian: big [
	"Answer the signed 32-bit integer at index."

	^ self signedAt: index size: 4 bigEndian: big
]

{ #category : 'binary data' }
ByteArray >> longAt: index put: anInteger bigEndian: big [
	"Store a signed 32-bit integer at index."

	^ self integerAt: index put: anInteger size: 4 bigEndian: big
]

{ #category : 'binary data' }
ByteArray >> shortAt: index bigEndian: big [
	"Answer the signed 16-bit integer at index."

	^ self signedAt: index size: 2 bigEndian: big
]

{ #category : 'binary data' }
ByteArray >> shortAt: index put: anInteger bigEndian: big [
	"Store a signed 16-bit integer at index."

	^ self integerAt: index put: anInteger size: 2 bigEndian: big
]

{ #category : 'binary data' }
ByteArray >> unsignedLongAt: index bigEndian: big [
	"Answer the unsigned 32-bit integer at index."

	^ self unsignedAt: index size: 4 bigEndian: big
]

{ #category : 'binary data' }
ByteArray >> unsignedLongAt: index put: anInteger bigEndian: big [
	"Store an unsigned 32-bit integer at index."

	^ self integerAt: index put: anInteger size: 4 bigEndian: big
]

{ #category : 'binary data' }
ByteArray >> unsignedShortAt: index bigEndian: big [
	"Answer the unsigned 16-bit integer at index."

	^ self unsignedAt: index size: 2 bigEndian: big
]

{ #category : 'binary data' }
ByteArray >> unsignedShortAt: index put: anInteger bigEndian: big [
	"Store an unsigned 16-bit integer at index."

	^ self integerAt: index put: anInteger size: 2 bigEndian: big
]

{ #category : 'binary data' }
ByteArray >> booleanAt: index [
	"Answer whether the byte at index is not zero."

	^ (self at: index) ~= 0
]

{ #category : 'binary data' }
ByteArray >> booleanAt: index put: aBoolean [
	"Store aBoolean at index as 1 or 0."

	^ self at: index put: aBoolean asBit
]

{ #category : 'testing' }
ByteArray >> isLiteral [
	"Answer whether this can be written as a literal."

	^ self class == ByteArray
]

{ #category : 'printing' }
ByteArray >> printHexOn: aStream [
	"Write two lower-case hexadecimal digits for each byte."

	self do: [ :byte | aStream nextPut: ('0123456789abcdef' at: byte // 16 + 1); nextPut: ('0123456789abcdef' at: byte \\ 16 + 1) ]
]

{ #category : 'printing' }
ByteArray >> printOn: aStream [
	"Write the bytes as a literal."

	aStream nextPutAll: '#['.
	self printOn: aStream delimiter: ' '.
	aStream nextPut: $]
]

{ #category : 'printing' }
ByteArray >> putOn: aStream [
	"Write the bytes to aStream; this is what << does."

	aStream nextPutAll: self
]

{ #category : 'printing' }
ByteArray >> storeOn: aStream [
	"Write the bytes as a literal."

	self printOn: aStream
]

{ #category : 'printing' }
ByteArray >> hexDumpOn: aStream max: limit [
	"Write up to limit bytes, 16 to a line: the offset, the bytes in hexadecimal, and as characters."

	0 to: (self size min: limit) - 1 by: 16 do: [ :offset |
		| row |
		row := self copyFrom: offset + 1 to: ((offset + 16 min: self size) min: limit).
		aStream nextPutAll: (offset printPaddedWith: $0 to: 8 base: 16) asLowercase.
		0 to: 15 do: [ :place |
			aStream space: (place \\ 8 = 0 ifTrue: [ 2 ] ifFalse: [ 1 ]).
			aStream nextPutAll: (place < row size ifTrue: [ (row atAll: { place + 1 }) hex ] ifFalse: [ '  ' ]) ].
		row := row asString collect: [ :each | (each codePoint between: 32 and: 126) ifTrue: [ each ] ifFalse: [ $. ] ].
		aStream nextPutAll: '  |'; nextPutAll: (row padRightTo: 16); nextPut: $|; cr ]
]

{ #category : 'private' }
ByteArray >> integerAt: index put: anInteger size: size bigEndian: big [

	0 to: size - 1 do: [ :place |
		self at: index + (big ifTrue: [ size - 1 - place ] ifFalse: [ place ]) put: ((anInteger bitShift: -8 * place) bitAnd: 255) ].
	^ anInteger
]

{ #category : 'private' }
ByteArray >> signedAt: index size: size bigEndian: big [

	| signBit |
	signBit := 1 bitShift: 8 * size - 1.
	^ ((self unsignedAt: index size: size bigEndian: big) bitXor: signBit) - signBit
]

{ #category : 'private' }
ByteArray >> unsignedAt: index size: size bigEndian: big [

	| bytes |
	bytes := self copyFrom: index to: index + size - 1.
	^ (big ifTrue: [ bytes ] ifFalse: [ bytes reversed ]) asInteger
]

{ #category : 'private' }
ByteArray >> moveFrom: start to: stop with: replacement startingAt: sourceStart [

	<primitive: 'replaceFromToWithStartingAt'>
	replacement isString ifFalse: [ ^ super replaceFrom: start to: stop with: replacement startingAt: sourceStart ].
	0 to: stop - start do: [ :offset | self at: start + offset put: (replacement byteAt: sourceStart + offset) ]
]
