Extension { #name : 'ByteArray' }

{ #category : 'encoding' }
ByteArray >> base64Encoded [
	"Answer the bytes as Base64 text."
	"#[104 105] base64Encoded >>> 'aGk='"

	^ ZnBase64Encoder new encode: self
]

{ #category : 'encoding' }
ByteArray >> decodeWith: encoding [
	"Answer the string that the bytes stand for in an encoding, given by name or as an encoder."

	^ encoding asZnCharacterEncoder decodeBytes: self
]

{ #category : 'encoding' }
ByteArray >> utf8Decoded [
	"Answer the string that these UTF-8 bytes stand for."
	"#[195 169] utf8Decoded >>> 'é'"

	^ self decodeWith: ZnCharacterEncoder utf8
]
