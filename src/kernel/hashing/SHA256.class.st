"
I am the SHA-256 digest of FIPS 180.
"
Class {
	#name : 'SHA256',
	#superclass : 'HashFunction',
	#package : 'Kernel'
}

{ #category : 'accessing' }
SHA256 class >> hashSize [
	"((SHA256 hashMessage: 'abc') hex first: 16) >>> 'ba7816bf8f01cfea'"

	^ 32
]

{ #category : 'private' }
SHA256 >> algorithm [

	^ #sha256
]
