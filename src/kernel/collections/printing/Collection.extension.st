Extension { #name : 'Collection' }

{ #category : 'printing' }
Collection >> asCommaString [
	"Answer the elements as one string, with commas between them."
	"#(4 5 6) asCommaString >>> '4, 5, 6'"

	^ String streamContents: [ :stream | self asStringOn: stream delimiter: ', ' ]
]

{ #category : 'printing' }
Collection >> asCommaStringAnd [
	"Answer the elements as one string, with commas between them and 'and' before the last."

	^ String streamContents: [ :stream | self asStringOn: stream delimiter: ', ' last: ' and ' ]
]

{ #category : 'printing' }
Collection >> asMultilineString [
	"Answer the elements as one string, each on its own line."

	^ String streamContents: [ :stream | self asStringOn: stream delimiter: String cr ]
]

{ #category : 'printing' }
Collection >> asStringOn: aStream delimiter: delimiter [
	"Write each element's asString, with delimiter between them."

	self asStringOn: aStream delimiter: delimiter last: delimiter
]

{ #category : 'printing' }
Collection >> asStringOn: aStream delimiter: delimiter last: lastDelimiter [
	"Write each element's asString, with delimiter between them and lastDelimiter before the last."

	self on: aStream delimiter: delimiter last: lastDelimiter do: [ :each | aStream nextPutAll: each asString ]
]

{ #category : 'printing' }
Collection >> collectionSizeThreshold [
	"Answer the size above which displayString leaves the elements out."

	^ 3000
]

{ #category : 'printing' }
Collection >> displayStringOn: aStream [
	"Write the class and the size, then the elements unless there are too many."

	self printNameOn: aStream.
	aStream nextPutAll: (' [{1} {2}] ' format: { self size. 'item' asPluralBasedOn: self size }).
	self size > self collectionSizeThreshold ifFalse: [ self printElementsOn: aStream ]
]

{ #category : 'printing' }
Collection >> printElementsOn: aStream [
	"Write the elements in parentheses."

	aStream nextPut: $(.
	self printOn: aStream delimiter: ' '.
	aStream nextPut: $)
]

{ #category : 'printing' }
Collection >> printNameOn: aStream [
	"Write the class name with its article."

	super printOn: aStream
]

{ #category : 'printing' }
Collection >> printOn: aStream [
	"Write the class name and the elements."
	"#(4 5) asOrderedCollection printString >>> 'an OrderedCollection(4 5)'"

	self printNameOn: aStream.
	self printElementsOn: aStream
]

{ #category : 'printing' }
Collection >> printOn: aStream delimiter: delimiter [
	"Print each element, with delimiter between them."

	self do: [ :each | aStream print: each ] separatedBy: [ aStream nextPutAll: delimiter asString ]
]

{ #category : 'printing' }
Collection >> printOn: aStream delimiter: delimiter last: lastDelimiter [
	"Print each element, with delimiter between them and lastDelimiter before the last."

	self on: aStream delimiter: delimiter last: lastDelimiter do: [ :each | aStream print: each ]
]

{ #category : 'printing' }
Collection >> storeOn: aStream [
	"Write an expression that rebuilds the collection."

	aStream nextPutAll: '(('; nextPutAll: self class name; nextPutAll: ' new)'.
	self do: [ :each | aStream nextPutAll: ' add: '; store: each; nextPut: $; ].
	aStream nextPutAll: (self isEmpty ifTrue: [ ')' ] ifFalse: [ ' yourself)' ])
]

{ #category : 'private' }
Collection >> on: aStream delimiter: delimiter last: lastDelimiter do: aBlock [

	| remaining |
	remaining := self size.
	self do: aBlock separatedBy: [
		remaining := remaining - 1.
		aStream nextPutAll: (remaining = 1 ifTrue: [ lastDelimiter ] ifFalse: [ delimiter ]) asString ]
]
