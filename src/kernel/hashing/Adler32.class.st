"
I compute the checksum of zlib streams.
"
Class {
	#name : 'Adler32',
	#superclass : 'Object',
	#package : 'Kernel'
}

{ #category : 'checksums' }
Adler32 class >> update: checksum from: start to: stop in: bytes [
	"Answer a checksum, which starts as 1, after taking in a range of bytes."
	"(Adler32 update: 1 from: 1 to: 2 in: #[1 2]) >>> 16r60004"

	| sum sumOfSums |
	sum := checksum \\ 65536.
	sumOfSums := checksum // 65536.
	start to: stop do: [ :index |
		sum := sum + (bytes at: index) asInteger \\ 65521.
		sumOfSums := sumOfSums + sum \\ 65521 ].
	^ sumOfSums * 65536 + sum
]
