"
A symbol whose characters are all below 256.
"
Class {
	#name : 'ByteSymbol',
	#superclass : 'Symbol',
	#package : 'Kernel'
}

{ #category : 'accessing' }
ByteSymbol >> species [
	"Answer the class of the strings that are derived from this symbol."

	^ ByteString
]

{ #category : 'testing' }
ByteSymbol >> isByteString [
	"Answer true: the characters are all below 256."

	^ true
]
