"
A string whose characters are all below 256.
"
Class {
	#name : 'ByteString',
	#superclass : 'String',
	#package : 'Kernel'
}

{ #category : 'testing' }
ByteString >> isByteString [
	"Answer true: the characters are all below 256."

	^ true
]
