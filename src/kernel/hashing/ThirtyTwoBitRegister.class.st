"
I am a register of 32 bits.
"
Class {
	#name : 'ThirtyTwoBitRegister',
	#superclass : 'FixedBitWidthRegister',
	#package : 'Kernel'
}

{ #category : 'loading' }
ThirtyTwoBitRegister >> byte1: highest byte2: second byte3: third byte4: lowest [
	"Take four bytes, highest first."

	hi := highest * 256 + second.
	low := third * 256 + lowest
]

{ #category : 'private' }
ThirtyTwoBitRegister >> byteCount [

	^ 4
]
