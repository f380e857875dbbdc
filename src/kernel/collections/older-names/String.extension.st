Extension { #name : 'String' }

{ #category : 'older names' }
String class >> crlfcrlf [
	^ self crlf , self crlf
]

{ #category : 'older names' }
String >> includesSubString: aString [
	"An older name of includesSubstring:."

	^ self includesSubstring: aString
]

{ #category : 'older names' }
String >> subStrings [
	"An older name of substrings."

	^ self substrings
]

{ #category : 'older names' }
String >> subStrings: delimiters [
	"An older name of substrings:."

	^ self substrings: delimiters
]

{ #category : 'older names' }
String >> withFirstCharacterDownshifted [
	"An older name of uncapitalized."

	^ self uncapitalized
]

{ #category : 'older names' }
String >> withSqueakLineEndings [
	"An older name of withInternalLineEndings."

	^ self withInternalLineEndings
]

{ #category : 'older names' }
String >> convertToEncoding: aName [
	^ (self encodeWith: aName) asString
]

{ #category : 'older names' }
String >> convertFromEncoding: aName [
	^ self asByteArray decodeWith: aName
]

{ #category : 'trimming' }
String >> withBlanksTrimmed [
	"An older name of trimBoth."

	^ self trimBoth
]
