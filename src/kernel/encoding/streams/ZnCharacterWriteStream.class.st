"
Writes characters to a stream of bytes.
"
Class {
	#name : 'ZnCharacterWriteStream',
	#superclass : 'ZnEncodedWriteStream',
	#package : 'Kernel'
}

{ #category : 'writing' }
ZnCharacterWriteStream >> nextPut: aCharacter [
	"Write the bytes for aCharacter, and answer it."

	self encoder nextPut: aCharacter toStream: stream.
	^ aCharacter
]
