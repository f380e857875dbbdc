"
I write and read Base64 on streams, in the lines of 72 characters that mail wants.
"
Class {
	#name : 'Base64MimeConverter',
	#superclass : 'Object',
	#package : 'Kernel'
}

{ #category : 'converting' }
Base64MimeConverter class >> mimeEncode: aStream [
	"Answer a stream on the Base64 of the rest of aStream."
	"(Base64MimeConverter mimeEncode: 'hi' readStream) upToEnd >>> 'aGk='"

	^ self mimeEncode: aStream multiLine: true
]

{ #category : 'converting' }
Base64MimeConverter class >> mimeEncode: aStream multiLine: breaksLines [
	"Answer a stream on the Base64 of the rest of aStream, in lines or in one piece."

	| text |
	text := ZnBase64Encoder new encode: aStream upToEnd asByteArray.
	breaksLines ifFalse: [ ^ text readStream ].
	^ (String cr join: ((1 to: text size by: 72) collect: [ :start | text copyFrom: start to: (start + 71 min: text size) ])) readStream
]

{ #category : 'converting' }
Base64MimeConverter class >> mimeDecodeToBytes: aStream [
	"Answer a stream on the bytes that the Base64 in the rest of aStream stands for."

	^ (ZnBase64Encoder new decode: (aStream upToEnd asString reject: [ :each | each isSeparator ])) readStream
]

{ #category : 'converting' }
Base64MimeConverter class >> mimeDecodeToChars: aStream [
	"Answer a stream on the decoded bytes as characters."
	"(Base64MimeConverter mimeDecodeToChars: 'aGk=' readStream) upToEnd >>> 'hi'"

	^ (self mimeDecodeToBytes: aStream) upToEnd asString readStream
]
