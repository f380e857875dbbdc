"
I am an unsigned integer of fixed width that changes in place and wraps around, as ciphers and hash functions want. I keep my bits in two halves.
"
Class {
	#name : 'FixedBitWidthRegister',
	#superclass : 'Object',
	#instVars : [ 'hi', 'low' ],
	#package : 'Kernel'
}

{ #category : 'initialization' }
FixedBitWidthRegister >> initialize [

	hi := low := 0
]

{ #category : 'accessing' }
FixedBitWidthRegister >> hi [
	"Answer the upper half."

	^ hi
]

{ #category : 'accessing' }
FixedBitWidthRegister >> low [
	"Answer the lower half."

	^ low
]

{ #category : 'accessing' }
FixedBitWidthRegister >> byteAt: index [
	"Answer a byte, counting from the highest."

	^ self asByteArray at: index
]

{ #category : 'loading' }
FixedBitWidthRegister >> load: anInteger [
	"Take the lowest bits of anInteger."

	| half mask |
	half := self byteCount * 4.
	mask := 1 << half - 1.
	low := anInteger bitAnd: mask.
	hi := anInteger >> half bitAnd: mask
]

{ #category : 'loading' }
FixedBitWidthRegister >> loadFrom: bytes at: start [
	"Take the bytes from that index, highest first."

	self load: (self bytesOf: bytes at: start) asInteger
]

{ #category : 'loading' }
FixedBitWidthRegister >> reverseLoadFrom: bytes at: start [
	"Take the bytes from that index, lowest first."

	self load: (self bytesOf: bytes at: start) reversed asInteger
]

{ #category : 'loading' }
FixedBitWidthRegister >> storeInto: bytes at: start [
	"Write the receiver's bytes from that index, highest first."

	bytes replaceFrom: start to: start + self byteCount - 1 with: self asByteArray startingAt: 1
]

{ #category : 'changing' }
FixedBitWidthRegister >> += aRegister [
	"Add aRegister, dropping the carry."
	"((ThirtyTwoBitRegister new load: 16rFFFFFFFE) += (ThirtyTwoBitRegister new load: 5)) asInteger >>> 3"

	self load: self asInteger + aRegister asInteger
]

{ #category : 'changing' }
FixedBitWidthRegister >> bitAnd: aRegister [
	"Keep the bits that aRegister has too."

	self load: (self asInteger bitAnd: aRegister asInteger)
]

{ #category : 'changing' }
FixedBitWidthRegister >> bitOr: aRegister [
	"Set the bits that aRegister has."

	self load: (self asInteger bitOr: aRegister asInteger)
]

{ #category : 'changing' }
FixedBitWidthRegister >> bitXor: aRegister [
	"Flip the bits that aRegister has."

	self load: (self asInteger bitXor: aRegister asInteger)
]

{ #category : 'changing' }
FixedBitWidthRegister >> bitInvert [
	"Flip every bit."

	self load: self asInteger bitInvert
]

{ #category : 'changing' }
FixedBitWidthRegister >> bitShift: count [
	"Shift left by count bits, or right if count is negative."

	self load: (self asInteger bitShift: count)
]

{ #category : 'changing' }
FixedBitWidthRegister >> leftRotateBy: count [
	"Shift left by count bits, bringing those that fall off back in on the right."

	| width |
	width := self byteCount * 8.
	self load: (self asInteger << (count \\ width) bitOr: self asInteger >> (width - (count \\ width)))
]

{ #category : 'converting' }
FixedBitWidthRegister >> asInteger [

	^ hi << (self byteCount * 4) + low
]

{ #category : 'converting' }
FixedBitWidthRegister >> asReverseInteger [
	"Answer the integer with the bytes in the opposite order."

	^ self asByteArray reversed asInteger
]

{ #category : 'converting' }
FixedBitWidthRegister >> asByteArray [
	"Answer the bytes, highest first."

	^ self asInteger asByteArrayOfSize: self byteCount
]

{ #category : 'printing' }
FixedBitWidthRegister >> printOn: aStream [

	super printOn: aStream.
	aStream nextPutAll: '(' , self asInteger hex , ')'
]

{ #category : 'private' }
FixedBitWidthRegister >> byteCount [

	^ self subclassResponsibility
]

{ #category : 'private' }
FixedBitWidthRegister >> bytesOf: bytes at: start [

	^ (bytes copyFrom: start to: start + self byteCount - 1) asByteArray
]
