"
I am the MD5 digest of RFC 1321: good for checksums, broken for security.
"
Class {
	#name : 'MD5',
	#superclass : 'HashFunction',
	#package : 'Kernel'
}

{ #category : 'accessing' }
MD5 class >> hashSize [
	"(MD5 hashMessage: 'abc') hex >>> '900150983cd24fb0d6963f7d28e17f72'"

	^ 16
]

{ #category : 'testing' }
MD5 class >> isPluginAvailable [
	^ true
]

{ #category : 'private' }
MD5 >> algorithm [

	^ #md5
]
