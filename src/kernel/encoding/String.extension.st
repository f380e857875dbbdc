Extension { #name : 'String' }

{ #category : 'encoding' }
String >> asUUID [
	"Answer the UUID that the string spells."

	^ UUID fromString: self
]

{ #category : 'encoding' }
String >> asUTF8Bytes [
	"Answer the characters as UTF-8 bytes."

	^ self utf8Encoded
]

{ #category : 'encoding' }
String >> asZnCharacterEncoder [
	"Answer an encoder for the encoding of this name."

	^ ZnCharacterEncoder newForEncoding: self
]

{ #category : 'encoding' }
String >> base64Decoded [
	"Answer the bytes that this Base64 text stands for."
	"'aGk=' base64Decoded >>> #[104 105]"

	^ ZnBase64Encoder new decode: self
]

{ #category : 'encoding' }
String >> encodeWith: encoding [
	"Answer the characters as bytes in an encoding, given by name or as an encoder."

	^ encoding asZnCharacterEncoder encodeString: self
]

{ #category : 'encoding' }
String >> urlDecoded [
	"Answer the string with its percent escapes resolved."

	^ ZnPercentEncoder new decode: self
]

{ #category : 'encoding' }
String >> urlEncoded [
	"Answer the string with percent escapes for what may not appear in a URL."
	"'a b' urlEncoded >>> 'a%20b'"

	^ ZnPercentEncoder new encode: self
]

{ #category : 'encoding' }
String >> utf8Encoded [
	"Answer the characters as UTF-8 bytes."
	"'é' utf8Encoded >>> #[195 169]"

	^ self encodeWith: ZnCharacterEncoder utf8
]
