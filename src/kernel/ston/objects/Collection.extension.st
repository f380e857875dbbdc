Extension { #name : 'Collection' }

{ #category : 'ston' }
Collection class >> fromSton: aReader [
	"Answer the collection that aReader lists or maps next."

	| result |
	result := self new.
	result isDictionary
		ifTrue: [ aReader parseMapDo: [ :key :each | result at: key put: each ] ]
		ifFalse: [ aReader parseListDo: [ :each | result add: each ] ].
	^ result
]

{ #category : 'ston' }
Collection >> stonOn: aWriter [
	"Write the class name and the elements as STON."

	aWriter writeObject: self do: [ self isDictionary ifTrue: [ aWriter encodeMap: self ] ifFalse: [ aWriter encodeList: self ] ]
]
