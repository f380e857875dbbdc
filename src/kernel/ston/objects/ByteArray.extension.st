Extension { #name : 'ByteArray' }

{ #category : 'ston' }
ByteArray class >> fromSton: aReader [
	"Answer the bytes that aReader spells next in hexadecimal."

	^ self readHexFrom: aReader parseListSingleton
]

{ #category : 'ston' }
ByteArray >> stonOn: aWriter [
	"Write the bytes in hexadecimal as STON."

	aWriter writeObject: self listSingleton: self hex
]
