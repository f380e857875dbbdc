Extension { #name : 'SortedCollection' }

{ #category : 'ston' }
SortedCollection class >> fromSton: aReader [
	"Answer the collection whose elements, or sort function and elements, aReader describes next."

	| described |
	described := aReader parseMapOrListRepresentation.
	described isDictionary ifFalse: [ ^ self withAll: described ].
	^ (self sortBlock: (described at: #sortBlock)) addAll: (described at: #elements); yourself
]

{ #category : 'ston' }
SortedCollection >> stonOn: aWriter [
	"Write the elements as STON, with the sort function if there is one."

	sortBlock ifNil: [ ^ super stonOn: aWriter ].
	aWriter writeObject: self streamMap: [ :map | map at: #sortBlock put: sortBlock; at: #elements put: self asArray ]
]
