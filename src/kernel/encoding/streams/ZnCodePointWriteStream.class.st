"
Writes code points to a stream of bytes.
"
Class {
	#name : 'ZnCodePointWriteStream',
	#superclass : 'ZnEncodedWriteStream',
	#package : 'Kernel'
}

{ #category : 'writing' }
ZnCodePointWriteStream >> nextPut: codePoint [
	"Write the bytes for the character with that code point, and answer it."

	self encoder nextPutCodePoint: codePoint toStream: stream.
	^ codePoint
]
