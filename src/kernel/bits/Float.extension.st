Extension { #name : 'Float' }

{ #category : 'instance creation' }
Float class >> fromIEEE64Bit: bits [
	"Answer the float with that 64-bit encoding."

	<primitive: 'floatFromBits'>
	^ self error: 'A float is encoded by an unsigned 64-bit integer'
]

{ #category : 'instance creation' }
Float class >> fromIEEE64BitWord: bits [
	"Answer the float with that 64-bit encoding."

	^ self fromIEEE64Bit: bits
]

{ #category : 'instance creation' }
Float class >> fromIEEE32Bit: bits [
	"Answer the float with that single-precision encoding."
	"(Float fromIEEE32Bit: 16r3FC00000) >>> 1.5"

	<primitive: 'floatFromSingleBits'>
	^ self error: 'A single-precision float is encoded by an unsigned 32-bit integer'
]

{ #category : 'representation' }
Float >> exponent [
	"Answer the power of two at the receiver's highest bit."
	"10.0 exponent >>> 3"

	<primitive: 'floatExponent'>
	^ self primitiveFailed
]

{ #category : 'representation' }
Float >> significand [
	"Answer the receiver scaled by a power of two to a magnitude from 1 up to 2."

	^ self timesTwoPower: self exponent negated
]

{ #category : 'representation' }
Float >> significandAsInteger [
	"Answer the receiver's significant bits as an unsigned integer."

	^ (self abs timesTwoPower: self lastPlace negated) truncated
]

{ #category : 'representation' }
Float >> signBit [

	^ self asIEEE64BitWord bitShift: -63
]

{ #category : 'representation' }
Float >> ulp [
	"Answer the gap between floats at the receiver's magnitude."

	self isFinite ifFalse: [ ^ self abs ].
	^ self = 0.0 ifTrue: [ Float fmin ] ifFalse: [ 1.0 timesTwoPower: self lastPlace ]
]

{ #category : 'representation' }
Float >> successor [
	"Answer the next float above the receiver."

	(self isNaN or: [ self > Float fmax ]) ifTrue: [ ^ self ].
	self = 0.0 ifTrue: [ ^ Float fmin ].
	^ Float fromIEEE64Bit: self asIEEE64BitWord + self sign
]

{ #category : 'representation' }
Float >> predecessor [
	"Answer the next float below the receiver."

	^ self negated successor negated
]

{ #category : 'representation' }
Float >> asIEEE64BitWord [
	"Answer the receiver's encoding as an unsigned integer."

	<primitive: 'floatBits'>
	^ self primitiveFailed
]

{ #category : 'representation' }
Float >> asIEEE32BitWord [
	"Answer the encoding of the nearest single-precision float."

	<primitive: 'floatSingleBits'>
	^ self primitiveFailed
]

{ #category : 'representation' }
Float >> size [
	"Answer how many 32-bit words encode a float."

	^ 2
]

{ #category : 'representation' }
Float >> basicSize [

	^ 2
]

{ #category : 'representation' }
Float >> at: index [
	"Answer the high (1) or low (2) word of the receiver's encoding."

	^ self basicAt: index
]

{ #category : 'representation' }
Float >> at: index put: aWord [
	"Replace the high (1) or low (2) word of a boxed float's encoding."

	^ self basicAt: index put: aWord
]

{ #category : 'representation' }
Float >> basicAt: index [

	^ (self asIEEE64BitWord >> (8 * (#(4 0) at: index))) bitAnd: 16rFFFFFFFF
]

{ #category : 'representation' }
Float >> basicAt: index put: aWord [

	1 to: 4 do: [ :each | self rawByteAt: (#(4 0) at: index) + each put: (aWord byteAt: each) ].
	^ aWord
]

{ #category : 'private' }
Float >> lastPlace [

	^ (self exponent max: Float emin) - 52
]

{ #category : 'private' }
Float >> rawByteAt: index put: aByte [

	<primitive: 'atPut'>
	^ self error: 'This float cannot be changed'
]
