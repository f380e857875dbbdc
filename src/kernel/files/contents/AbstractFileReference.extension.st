Extension { #name : 'AbstractFileReference' }

{ #category : 'reading' }
AbstractFileReference >> contents [
	"Answer the file's text, read as UTF-8."

	^ self bytes utf8Decoded
]

{ #category : 'reading' }
AbstractFileReference >> readStream [
	"Answer a stream over the file's text."

	^ self contents readStream
]

{ #category : 'reading' }
AbstractFileReference >> readStreamDo: aBlock [
	"Answer the block's value for a stream over the file's text."

	^ aBlock value: self readStream
]

{ #category : 'reading' }
AbstractFileReference >> readStreamDo: aBlock ifAbsent: absentBlock [
	^ self isFile ifTrue: [ self readStreamDo: aBlock ] ifFalse: [ absentBlock value ]
]

{ #category : 'reading' }
AbstractFileReference >> readStreamEncoded: anEncoding [
	^ (self bytes decodeWith: anEncoding) readStream
]

{ #category : 'reading' }
AbstractFileReference >> readStreamEncoded: anEncoding do: aBlock [
	^ aBlock value: (self readStreamEncoded: anEncoding)
]

{ #category : 'reading' }
AbstractFileReference >> binaryReadStream [
	"Answer a stream over the file's bytes."

	^ self bytes readStream
]

{ #category : 'reading' }
AbstractFileReference >> binaryReadStreamDo: aBlock [
	^ aBlock value: self binaryReadStream
]

{ #category : 'reading' }
AbstractFileReference >> readStreamIfAbsent: aBlock [
	^ self isFile ifTrue: [ self readStream ] ifFalse: [ aBlock value ]
]

{ #category : 'reading' }
AbstractFileReference >> binaryReadStreamDo: aBlock ifAbsent: absentBlock [
	^ self isFile ifTrue: [ self binaryReadStreamDo: aBlock ] ifFalse: [ absentBlock value ]
]

{ #category : 'reading' }
AbstractFileReference >> binaryReadStreamIfAbsent: aBlock [
	^ self isFile ifTrue: [ self binaryReadStream ] ifFalse: [ aBlock value ]
]
