"
Reads and writes integers with their lowest byte first.
"
Class {
	#name : 'ZnEndianessReadWriteStream',
	#superclass : 'ZnStreamWrapper',
	#package : 'Kernel'
}

{ #category : 'reading' }
ZnEndianessReadWriteStream >> nextLittleEndianNumber: count [
	^ (stream next: count) asByteArray reversed asInteger
]

{ #category : 'writing' }
ZnEndianessReadWriteStream >> nextLittleEndianNumber: count put: anInteger [
	stream nextPutAll: (anInteger asByteArrayOfSize: count) reversed
]
