Extension { #name : 'Time' }

{ #category : 'ston' }
Time class >> fromSton: aReader [
	"Answer the time that aReader spells next."

	^ self fromString: aReader parseListSingleton
]

{ #category : 'ston' }
Time >> stonOn: aWriter [
	"Write the time on the 24-hour clock as STON."

	aWriter writeObject: self listSingleton: self print24
]
