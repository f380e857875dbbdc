Extension { #name : 'DateAndTime' }

{ #category : 'ston' }
DateAndTime class >> fromSton: aReader [
	"Answer the moment that aReader spells next."

	^ self fromString: aReader parseListSingleton
]

{ #category : 'ston' }
DateAndTime >> stonOn: aWriter [
	"Write the moment in ISO 8601 as STON."

	aWriter writeObject: self listSingleton: self printString
]
