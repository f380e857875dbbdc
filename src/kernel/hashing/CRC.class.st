"
I compute the common cyclic redundancy checks.
"
Class {
	#name : 'CRC',
	#superclass : 'Object',
	#package : 'Kernel'
}

{ #category : 'checksums' }
CRC class >> crc16FromCollection: bytesOrString [
	"Answer the CRC-16/ARC of the bytes."
	"(CRC crc16FromCollection: '123456789') >>> 16rBB3D"

	^ self update: 0 with: bytesOrString asByteArray polynomial: 16rA001
]

{ #category : 'checksums' }
CRC class >> crc32FromCollection: bytesOrString [
	"Answer the CRC-32 of the bytes, as in ZIP files."
	"(CRC crc32FromCollection: '123456789') >>> 16rCBF43926"

	^ (self update: 16rFFFFFFFF from: 1 to: bytesOrString size in: bytesOrString) bitInvert32
]

{ #category : 'checksums' }
CRC class >> update: register from: start to: stop in: bytesOrString [
	"Answer a CRC-32 register after taking in a range of bytes."

	^ self update: register with: (bytesOrString copyFrom: start to: stop) asByteArray polynomial: 16rEDB88320
]

{ #category : 'private' }
CRC class >> update: start with: bytes polynomial: reversedPolynomial [

	| register |
	register := start.
	1 to: bytes size do: [ :index |
		register := register bitXor: (bytes at: index).
		8 timesRepeat: [ register := (register bitShift: -1) bitXor: (register bitAnd: 1) * reversedPolynomial ] ].
	^ register
]
