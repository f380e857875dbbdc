"
I am the SHA-1 digest of FIPS 180.
"
Class {
	#name : 'SHA1',
	#superclass : 'HashFunction',
	#package : 'Kernel'
}

{ #category : 'accessing' }
SHA1 class >> hashSize [
	"(SHA1 hashMessage: 'abc') hex >>> 'a9993e364706816aba3e25717850c26c9cd0d89d'"

	^ 20
]

{ #category : 'private' }
SHA1 >> algorithm [

	^ #sha1
]
