"
I am a register of 64 bits.
"
Class {
	#name : 'SixtyFourBitRegister',
	#superclass : 'FixedBitWidthRegister',
	#package : 'Kernel'
}

{ #category : 'private' }
SixtyFourBitRegister >> byteCount [

	^ 8
]
