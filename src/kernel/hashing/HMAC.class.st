"
I authenticate messages with a secret key and a hash function, as RFC 2104 describes.
"
Class {
	#name : 'HMAC',
	#superclass : 'Object',
	#instVars : [ 'hash', 'key' ],
	#package : 'Kernel'
}

{ #category : 'instance creation' }
HMAC class >> on: hashFunctionOrClass [
	"Answer an authenticator that uses that hash function."

	^ self new setHash: hashFunctionOrClass
]

{ #category : 'accessing' }
HMAC >> key: bytesOrString [
	"Set the secret."

	| bytes |
	bytes := bytesOrString asByteArray.
	bytes size > hash blockSize ifTrue: [ bytes := hash hashMessage: bytes ].
	key := bytes , (ByteArray new: hash blockSize - bytes size)
]

{ #category : 'accessing' }
HMAC >> digestSize [
	"Answer how many bytes a code has."

	^ hash hashSize
]

{ #category : 'hashing' }
HMAC >> digestMessage: bytesOrString [
	"Answer the authentication code, as a byte array."
	"((HMAC on: MD5) key: 'Jefe'; digestMessage: 'what do ya want for nothing?') hex >>> '750c783e6ab0b503eaa86e310a5db738'"

	^ self hash: (self hash: bytesOrString asByteArray afterKeyMasked: 16r36) afterKeyMasked: 16r5C
]

{ #category : 'private' }
HMAC >> setHash: hashFunctionOrClass [

	hash := hashFunctionOrClass
]

{ #category : 'private' }
HMAC >> hash: bytes afterKeyMasked: mask [

	^ hash hashMessage: (key collect: [ :each | each bitXor: mask ]) , bytes
]

{ #category : 'accessing' }
HMAC >> destroy [
	"Forget the secret."

	key ifNotNil: [ key atAllPut: 0 ].
	key := nil
]
