"
A stream of characters over a stream of bytes. Its positions count bytes.
"
Class {
	#name : 'ZnEncodedStream',
	#superclass : 'ZnStreamWrapper',
	#instVars : [ 'encoder' ],
	#package : 'Kernel'
}

{ #category : 'instance creation' }
ZnEncodedStream class >> on: aStream encoding: encoding [
	"Answer a stream over the bytes of aStream in an encoding, given by name or as an encoder."

	^ (self on: aStream) encoding: encoding; yourself
]

{ #category : 'accessing' }
ZnEncodedStream >> encoder [
	"Answer the encoder, UTF-8 unless set."

	^ encoder ifNil: [ encoder := ZnCharacterEncoder utf8 ]
]

{ #category : 'accessing' }
ZnEncodedStream >> encoder: anEncoder [
	"Use anEncoder."

	encoder := anEncoder
]

{ #category : 'accessing' }
ZnEncodedStream >> encoding: encoding [
	"Use an encoding, given by name or as an encoder."

	self encoder: encoding asZnCharacterEncoder
]

{ #category : 'accessing' }
ZnEncodedStream >> truncate [
	stream truncate
]

{ #category : 'accessing' }
ZnEncodedStream >> truncate: length [
	stream truncate: length
]

{ #category : 'testing' }
ZnEncodedStream >> isBinary [
	"Answer false: the elements are not bytes."

	^ false
]
