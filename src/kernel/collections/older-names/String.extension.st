Extension { #name : 'String' }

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

{ #category : 'trimming' }
String >> withBlanksTrimmed [
	"An older name of trimBoth."

	^ self trimBoth
]
