Extension { #name : 'Stream' }

{ #category : 'binary data' }
Stream >> boolean [
	"Read one byte as a Boolean."

	^ self next ~= 0
]

{ #category : 'binary data' }
Stream >> boolean: aBoolean [
	"Write aBoolean as one byte."

	self nextPut: aBoolean asBit
]

{ #category : 'binary data' }
Stream >> int16 [
	"Read a signed big-endian integer of two bytes."

	^ self nextSignedNumber: 2
]

{ #category : 'binary data' }
Stream >> int16: anInteger [
	"Write a signed big-endian integer of two bytes."

	self nextSignedNumber: 2 put: anInteger
]

{ #category : 'binary data' }
Stream >> int32 [
	"Read a signed big-endian integer of four bytes."

	^ self nextSignedNumber: 4
]

{ #category : 'binary data' }
Stream >> int32: anInteger [
	"Write a signed big-endian integer of four bytes."

	self nextSignedNumber: 4 put: anInteger
]

{ #category : 'binary data' }
Stream >> nextInt32 [
	"Read a signed big-endian integer of four bytes."

	^ self int32
]

{ #category : 'binary data' }
Stream >> nextInt32Put: anInteger [
	"Write a signed big-endian integer of four bytes."

	self int32: anInteger
]

{ #category : 'binary data' }
Stream >> nextLittleEndianNumber: count [
	"Read an unsigned little-endian integer of count bytes."

	^ (self next: count) reversed asByteArray asInteger
]

{ #category : 'binary data' }
Stream >> nextLittleEndianNumber: count put: anInteger [
	"Write an unsigned little-endian integer of count bytes."

	1 to: count do: [ :index | self nextPut: (anInteger byteAt: index) ].
	^ anInteger
]

{ #category : 'binary data' }
Stream >> nextNumber: count [
	"Read an unsigned big-endian integer of count bytes."
	"(#[1 2] readStream nextNumber: 2) >>> 258"

	^ (self next: count) asByteArray asInteger
]

{ #category : 'binary data' }
Stream >> nextNumber: count put: anInteger [
	"Write an unsigned big-endian integer of count bytes."

	count to: 1 by: -1 do: [ :index | self nextPut: (anInteger byteAt: index) ].
	^ anInteger
]

{ #category : 'binary data' }
Stream >> nextWord [
	"Read an unsigned big-endian integer of two bytes, or answer false if they are not there."

	| bytes |
	bytes := self next: 2.
	^ bytes size = 2 and: [ bytes asByteArray asInteger ]
]

{ #category : 'binary data' }
Stream >> nextWordPut: anInteger [
	"Write an unsigned big-endian integer of two bytes."

	^ self nextNumber: 2 put: anInteger
]

{ #category : 'binary data' }
Stream >> uint16 [
	"Read an unsigned big-endian integer of two bytes."

	^ self nextNumber: 2
]

{ #category : 'binary data' }
Stream >> uint16: anInteger [
	"Write an unsigned big-endian integer of two bytes."

	self nextUnsignedNumber: 2 put: anInteger
]

{ #category : 'binary data' }
Stream >> uint24 [
	"Read an unsigned big-endian integer of three bytes."

	^ self nextNumber: 3
]

{ #category : 'binary data' }
Stream >> uint24: anInteger [
	"Write an unsigned big-endian integer of three bytes."

	self nextUnsignedNumber: 3 put: anInteger
]

{ #category : 'binary data' }
Stream >> uint32 [
	"Read an unsigned big-endian integer of four bytes."

	^ self nextNumber: 4
]

{ #category : 'binary data' }
Stream >> uint32: anInteger [
	"Write an unsigned big-endian integer of four bytes."

	self nextUnsignedNumber: 4 put: anInteger
]

{ #category : 'binary data' }
Stream >> int8 [
	"Read a signed byte."

	^ self nextSignedNumber: 1
]

{ #category : 'binary data' }
Stream >> int8: anInteger [
	"Write a signed byte."

	self nextSignedNumber: 1 put: anInteger
]

{ #category : 'binary data' }
Stream >> uint8 [
	"Read an unsigned byte."

	^ self next
]

{ #category : 'binary data' }
Stream >> uint8: anInteger [
	"Write an unsigned byte."

	self nextUnsignedNumber: 1 put: anInteger
]

{ #category : 'binary data' }
Stream >> nextIntegerOfSize: count signed: signed bigEndian: big [
	"Read an integer of count bytes."

	| bytes |
	bytes := (self next: count) asByteArray.
	^ signed ifTrue: [ bytes signedAt: 1 size: count bigEndian: big ] ifFalse: [ bytes unsignedAt: 1 size: count bigEndian: big ]
]

{ #category : 'binary data' }
Stream >> nextIntegerOfSize: count signed: signed bigEndian: big put: anInteger [
	"Write an integer in count bytes."

	self nextPutAll: ((ByteArray new: count) integerAt: 1 put: anInteger size: count bigEndian: big; yourself).
	^ anInteger
]

{ #category : 'binary data' }
Stream >> nextString [
	"Read a string that nextStringPut: wrote."

	| length |
	length := self next.
	length >= 192 ifTrue: [ length := length - 192 << 24 + (self nextNumber: 3) ].
	^ (self next: length) asByteArray utf8Decoded
]

{ #category : 'binary data' }
Stream >> nextStringPut: aString [
	"Write the length of aString's UTF-8 form, in one byte or from 192 on in four, and then that form."

	| bytes |
	bytes := aString utf8Encoded.
	bytes size < 192 ifTrue: [ self nextPut: bytes size ] ifFalse: [ self uint32: 192 << 24 + bytes size ].
	self nextPutAll: bytes.
	^ aString
]

{ #category : 'private' }
Stream >> nextSignedNumber: count [

	^ (self next: count) asByteArray signedAt: 1 size: count bigEndian: true
]

{ #category : 'private' }
Stream >> nextSignedNumber: count put: anInteger [

	| signBit |
	signBit := 1 << (8 * count - 1).
	self nextUnsignedNumber: count put: (anInteger + signBit bitXor: signBit)
]

{ #category : 'private' }
Stream >> nextUnsignedNumber: count put: anInteger [

	(anInteger >= 0 and: [ anInteger < (1 << (8 * count)) ]) ifFalse: [ ^ self error: 'The integer does not fit in ' , count printString , ' bytes' ].
	self nextNumber: count put: anInteger
]
