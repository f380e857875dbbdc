Extension { #name : 'Time' }

{ #category : 'ston' }
Time class >> fromSton: aReader [
	"Answer the time that aReader spells next."

	^ self fromString: aReader parseListSingleton
]

{ #category : 'ston' }
Time >> stonOn: aWriter [
	"Write the time on the 24-hour clock as STON."

	| decimals |
	decimals := (self nanoSecond printPaddedWith: $0 to: 9) trimRight: [ :digit | digit = $0 ].
	aWriter writeObject: self listSingleton: (self print24 first: 8) , (decimals ifNotEmpty: [ '.' , decimals ])
]
