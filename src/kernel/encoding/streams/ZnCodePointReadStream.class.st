"
Reads code points from a stream of bytes.
"
Class {
	#name : 'ZnCodePointReadStream',
	#superclass : 'ZnEncodedReadStream',
	#package : 'Kernel'
}

{ #category : 'accessing' }
ZnCodePointReadStream >> collectionSpecies [
	"Answer the class of the collections that reading answers."

	^ Array
]

{ #category : 'private' }
ZnCodePointReadStream >> nextElement [

	^ self encoder nextCodePointFromStream: stream
]
