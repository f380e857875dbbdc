Extension { #name : 'Integer' }

{ #category : 'bit manipulation' }
Integer >> bitAnd: anInteger [
	"Answer the bits that are set in both, with negative numbers in two's complement."
	"(2r0110 bitAnd: 2r0011) >>> 2r0010"

	<primitive: 'integerBitAnd'>
	^ self retry: #bitAnd: with: anInteger
]

{ #category : 'bit manipulation' }
Integer >> bitOr: anInteger [
	"Answer the bits that are set in either."

	<primitive: 'integerBitOr'>
	^ self retry: #bitOr: with: anInteger
]

{ #category : 'bit manipulation' }
Integer >> bitXor: anInteger [
	"Answer the bits that are set in exactly one of the two."

	<primitive: 'integerBitXor'>
	^ self retry: #bitXor: with: anInteger
]

{ #category : 'bit manipulation' }
Integer >> bitShift: count [
	"Answer the receiver shifted left by count bits, or right if count is negative."
	"(5 bitShift: 2) >>> 20"

	<primitive: 'integerBitShift'>
	count isInteger ifTrue: [ ^ self signalTooLarge ].
	^ self error: 'bitShift: needs an integer, not ' , count printString
]

{ #category : 'bit manipulation' }
Integer >> bitShiftMagnitude: count [
	"Answer the receiver with its magnitude shifted and its sign kept."

	^ (self abs bitShift: count) * self sign
]

{ #category : 'bit manipulation' }
Integer >> & anInteger [
	"Answer the bits that are set in both."

	^ self bitAnd: anInteger
]

{ #category : 'bit manipulation' }
Integer >> | anInteger [
	"Answer the bits that are set in either."

	^ self bitOr: anInteger
]

{ #category : 'bit manipulation' }
Integer >> << count [
	"Answer the receiver shifted left by count bits."

	count < 0 ifTrue: [ ^ self error: 'negative arg' ].
	^ self bitShift: count
]

{ #category : 'bit manipulation' }
Integer >> >> count [
	"Answer the receiver shifted right by count bits."

	count < 0 ifTrue: [ ^ self error: 'negative arg' ].
	^ self bitShift: 0 - count
]

{ #category : 'bit manipulation' }
Integer >> bitInvert [
	"Answer the receiver with every bit flipped."

	^ -1 - self
]

{ #category : 'bit manipulation' }
Integer >> bitInvert32 [
	"Answer the receiver with its lowest 32 bits flipped."

	^ self bitXor: 16rFFFFFFFF
]

{ #category : 'bit manipulation' }
Integer >> bitClear: mask [
	"Answer the receiver without the bits of mask."

	^ self bitAnd: mask bitInvert
]

{ #category : 'bit manipulation' }
Integer >> bitAt: index [
	"Answer one bit, counting from 1 at the lowest."
	"(4 bitAt: 3) >>> 1"

	^ (self bitShift: 1 - index) bitAnd: 1
]

{ #category : 'bit manipulation' }
Integer >> bitAt: index put: aBit [
	"Answer an integer like the receiver with one bit replaced."
	"(4 bitAt: 1 put: 1) >>> 5"

	(aBit = 0 or: [ aBit = 1 ]) ifFalse: [ ^ self error: 'A bit is 0 or 1' ].
	^ self bitXor: (((self bitAt: index) bitXor: aBit) bitShift: index - 1)
]

{ #category : 'bit manipulation' }
Integer >> allMask: mask [
	"Answer whether every bit of mask is set in the receiver."

	^ (self bitAnd: mask) = mask
]

{ #category : 'bit manipulation' }
Integer >> anyMask: mask [
	"Answer whether some bit of mask is set in the receiver."

	^ (self bitAnd: mask) ~= 0
]

{ #category : 'bit manipulation' }
Integer >> noMask: mask [
	"Answer whether no bit of mask is set in the receiver."

	^ (self bitAnd: mask) = 0
]

{ #category : 'bit manipulation' }
Integer >> anyBitOfMagnitudeFrom: start to: stop [
	"Answer whether the magnitude has a bit set in that range, counting from 1."

	| first |
	first := (self abs bitShift: 1 - start) lowBit.
	^ first > 0 and: [ start + first - 1 <= stop ]
]

{ #category : 'bit manipulation' }
Integer >> highBit [
	"Answer the position of the highest set bit, or 0 for zero."
	"255 highBit >>> 8"

	self < 0 ifTrue: [ ^ self error: 'highBit is not defined for negative integers' ].
	^ self highBitOfMagnitude
]

{ #category : 'bit manipulation' }
Integer >> highBitOfMagnitude [
	"Answer how many bits the magnitude takes."

	<primitive: 'integerBitLength'>
	^ self primitiveFailed
]

{ #category : 'bit manipulation' }
Integer >> lowBit [
	"Answer the position of the lowest set bit, or 0 for zero."
	"12 lowBit >>> 3"

	^ (self bitAnd: self negated) highBitOfMagnitude
]

{ #category : 'bit manipulation' }
Integer >> bitString [
	"Answer the receiver's bits in two's complement, highest first."

	| width |
	width := self bitStringLength.
	^ (self bitAnd: (1 bitShift: width) - 1) printPaddedWith: $0 to: width base: 2
]

{ #category : 'bit manipulation' }
Integer >> bitCount [
	"Answer how many bits are set."
	"2r1011 bitCount >>> 3"

	| count rest |
	self < 0 ifTrue: [ ^ self error: 'A negative integer has endlessly many bits set' ].
	count := 0.
	rest := self.
	[ rest = 0 ] whileFalse: [
		rest := rest bitAnd: rest - 1.
		count := count + 1 ].
	^ count
]

{ #category : 'powers of two' }
Integer >> isPowerOfTwo [
	"Answer whether exactly one bit is set."

	^ self > 0 and: [ self noMask: self - 1 ]
]

{ #category : 'powers of two' }
Integer >> asLargerPowerOfTwo [
	"Answer the least power of two that is not below the receiver."
	"9 asLargerPowerOfTwo >>> 16"

	| smaller |
	smaller := self asSmallerPowerOfTwo.
	^ smaller = self ifTrue: [ self ] ifFalse: [ smaller * 2 ]
]

{ #category : 'powers of two' }
Integer >> asSmallerPowerOfTwo [
	"Answer the greatest power of two that is not above the receiver."

	self > 0 ifFalse: [ ^ DomainError signal: 'Only a positive number lies between powers of two' from: 0 ].
	^ 1 bitShift: self highBit - 1
]

{ #category : 'powers of two' }
Integer >> asPowerOfTwo [
	"Answer the greatest power of two that is not above the receiver."

	^ self asSmallerPowerOfTwo
]

{ #category : 'bytes' }
Integer >> asByteArray [
	"Answer the bytes of the magnitude, highest first."
	"258 asByteArray >>> #[1 2]"

	^ self asByteArrayOfSize: self bytesCount
]

{ #category : 'bytes' }
Integer >> asByteArrayOfSize: size [
	"Answer the bytes of the magnitude, highest first, with zeros in front to fill size."

	| bytes |
	size < self bytesCount ifTrue: [ ^ self error: 'The number does not fit in ' , size printString , ' bytes' ].
	bytes := ByteArray new: size.
	1 to: self bytesCount do: [ :index | bytes at: size + 1 - index put: (self byteAt: index) ].
	^ bytes
]

{ #category : 'bytes' }
Integer >> digitAt: index [
	"Answer a byte of the magnitude; the older name of byteAt:."

	^ self byteAt: index
]

{ #category : 'bytes' }
Integer >> digitAt: index put: aByte [
	"Change a byte of the magnitude; the older name of byteAt:put:."

	^ self byteAt: index put: aByte
]

{ #category : 'bytes' }
Integer >> digitLength [
	"Answer how many bytes the magnitude takes; the older name of bytesCount."

	^ self bytesCount
]

{ #category : 'bytes' }
Integer >> lastDigit [
	"Answer the highest byte of the magnitude."

	^ self byteAt: self bytesCount
]
