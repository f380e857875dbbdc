Extension { #name : 'Bag' }

{ #category : 'ston' }
Bag class >> fromSton: aReader [
	"Answer the bag whose elements and counts aReader maps next."

	| result |
	result := self new.
	aReader parseMapDo: [ :each :count | result add: each withOccurrences: count ].
	^ result
]

{ #category : 'ston' }
Bag >> stonOn: aWriter [
	"Write the elements and their counts as STON."

	aWriter writeObject: self do: [ aWriter encodeMap: contents ]
]
