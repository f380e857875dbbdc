Extension { #name : 'Character' }

{ #category : 'ston' }
Character class >> fromSton: aReader [
	"Answer the character that aReader describes next."

	^ aReader parseListSingleton first
]

{ #category : 'ston' }
Character >> stonOn: aWriter [
	"Write the character as STON."

	aWriter writeObject: self listSingleton: self asString
]
