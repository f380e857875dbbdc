"
I turn a string or byte array of any length into a digest of fixed length.
"
Class {
	#name : 'HashFunction',
	#superclass : 'Object',
	#package : 'Kernel'
}

{ #category : 'hashing' }
HashFunction class >> hashMessage: bytesOrString [
	"Answer the digest, as a byte array."

	^ self new hashMessage: bytesOrString
]

{ #category : 'hashing' }
HashFunction class >> hashStream: aStream [
	"Answer the digest of the rest of aStream."

	^ self new hashStream: aStream
]

{ #category : 'accessing' }
HashFunction class >> hashSize [
	"Answer how many bytes a digest has."

	^ self subclassResponsibility
]

{ #category : 'accessing' }
HashFunction class >> blockSize [
	"Answer how many bytes the function takes in at a time."

	^ 64
]

{ #category : 'accessing' }
HashFunction >> hashSize [
	"Answer how many bytes a digest has."

	^ self class hashSize
]

{ #category : 'accessing' }
HashFunction >> blockSize [
	"Answer how many bytes the function takes in at a time."

	^ self class blockSize
]

{ #category : 'hashing' }
HashFunction >> hashMessage: bytesOrString [
	"Answer the digest, as a byte array."

	^ self hashStream: bytesOrString asByteArray readStream
]

{ #category : 'hashing' }
HashFunction >> hashStream: aStream [
	"Answer the digest of the rest of aStream."

	^ self digest: aStream upToEnd asByteArray using: self algorithm
]

{ #category : 'hashing' }
HashFunction >> doubleHashMessage: bytesOrString [
	"Answer the digest of the digest."

	^ self hashMessage: (self hashMessage: bytesOrString)
]

{ #category : 'hashing' }
HashFunction >> hmac [
	"Answer a keyed authenticator built on the receiver."

	^ HMAC on: self
]

{ #category : 'private' }
HashFunction >> algorithm [

	^ self subclassResponsibility
]

{ #category : 'private' }
HashFunction >> digest: bytes using: algorithm [

	<primitive: 'digest'>
	^ self primitiveFailed
]
