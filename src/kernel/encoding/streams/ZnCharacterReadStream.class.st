"
Reads characters from a stream of bytes.
"
Class {
	#name : 'ZnCharacterReadStream',
	#superclass : 'ZnEncodedReadStream',
	#package : 'Kernel'
}

{ #category : 'reading' }
ZnCharacterReadStream >> upToEnd [
	"Answer the remaining characters."

	^ (self next: (peeked ifNil: [ 0 ] ifNotNil: [ 1 ])) , (self encoder decodeBytes: stream upToEnd)
]

{ #category : 'private' }
ZnCharacterReadStream >> nextElement [

	^ self encoder nextFromStream: stream
]
