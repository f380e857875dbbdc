Extension { #name : 'Collection' }

{ #category : 'copying' }
Collection >> , aCollection [
	"Answer a copy with the elements of aCollection added."

	^ self copy addAll: aCollection; yourself
]

{ #category : 'copying' }
Collection >> copyEmpty [
	"Answer a like collection without elements."

	^ self species new
]

{ #category : 'copying' }
Collection >> copyWith: anObject [
	"Answer a copy with anObject added."

	^ self copy add: anObject; yourself
]

{ #category : 'copying' }
Collection >> copyWithAll: aCollection [
	"Answer a copy with the elements of aCollection added."

	^ self , aCollection
]

{ #category : 'copying' }
Collection >> copyWithDependent: anObject [
	"Answer a copy with anObject added."

	^ self copyWith: anObject
]

{ #category : 'copying' }
Collection >> copyWithout: anObject [
	"Answer a copy without the elements that equal anObject."
	"('banana' copyWithout: $a) >>> 'bnn'"

	^ self reject: [ :each | each = anObject ]
]

{ #category : 'copying' }
Collection >> copyWithoutAll: aCollection [
	"Answer a copy without the elements that aCollection includes."

	^ self reject: [ :each | aCollection includes: each ]
]

{ #category : 'copying' }
Collection >> copyWithoutDuplicates [
	"Answer an Array that has each element once, in a Set's order."

	^ self asSet asArray
]

{ #category : 'copying' }
Collection >> copyWithoutFirst: anObject [
	"Answer a copy without the first element that equals anObject."

	| seen |
	seen := 0.
	^ self reject: [ :each | each = anObject and: [ (seen := seen + 1) = 1 ] ]
]

{ #category : 'copying' }
Collection >> copyWithoutFirstOccurrenceOf: anObject [
	"Answer a copy without the first element that equals anObject."

	^ self copyWithoutFirst: anObject
]

{ #category : 'set operations' }
Collection >> & aCollection [
	"Answer the elements that are in both collections."

	^ self intersection: aCollection
]

{ #category : 'set operations' }
Collection >> \ aCollection [
	"Answer the elements that aCollection lacks."

	^ self difference: aCollection
]

{ #category : 'set operations' }
Collection >> | aCollection [
	"Answer the elements that are in either collection."

	^ self union: aCollection
]

{ #category : 'set operations' }
Collection >> difference: aCollection [
	"Answer the elements that aCollection lacks, each once."

	| excluded |
	excluded := aCollection asSet.
	^ self likeWithAll: (self asSet reject: [ :each | excluded includes: each ])
]

{ #category : 'set operations' }
Collection >> intersection: aCollection [
	"Answer the elements that are in both collections, each once."
	"(#(4 5) intersection: #(5 6)) >>> #(5)"

	| mine common |
	mine := self asSet.
	common := Set new.
	aCollection do: [ :each | (mine includes: each) ifTrue: [ common add: each ] ].
	^ self likeWithAll: common
]

{ #category : 'set operations' }
Collection >> union: aCollection [
	"Answer the elements that are in either collection, each once."

	^ self likeWithAll: self asSet , aCollection
]

{ #category : 'converting' }
Collection >> asArray [
	"Answer an Array of the elements."

	^ self asNewArray
]

{ #category : 'converting' }
Collection >> asBag [
	"Answer a Bag of the elements."

	^ Bag withAll: self
]

{ #category : 'converting' }
Collection >> asByteArray [
	"Answer a ByteArray of the elements, which must be bytes."

	^ ByteArray withAll: self
]

{ #category : 'converting' }
Collection >> asCharacterSet [
	"Answer a CharacterSet of the elements, which must be characters."

	^ CharacterSet newFrom: self
]

{ #category : 'converting' }
Collection >> asDictionary [
	"Answer a Dictionary of the elements, which must be associations."
	"({ #a -> 4 } asDictionary at: #a) >>> 4"

	^ self as: Dictionary
]

{ #category : 'converting' }
Collection >> asIdentitySet [
	"Answer an IdentitySet of the elements."

	^ IdentitySet withAll: self
]

{ #category : 'converting' }
Collection >> asNewArray [
	"Answer a new Array of the elements, even if this is one already."

	| result filled |
	result := Array new: self size.
	filled := 0.
	self do: [ :element | result at: (filled := filled + 1) put: element ].
	^ result
]

{ #category : 'converting' }
Collection >> asOrderedCollection [
	"Answer an OrderedCollection of the elements."

	^ OrderedCollection new setContents: self asNewArray
]

{ #category : 'converting' }
Collection >> asOrderedDictionary [
	"Answer an OrderedDictionary of the elements, which must be associations."

	^ self as: OrderedDictionary
]

{ #category : 'converting' }
Collection >> asSet [
	"Answer a Set of the elements."

	^ Set withAll: self
]

{ #category : 'converting' }
Collection >> asSortedCollection [
	"Answer a SortedCollection of the elements, smallest first."

	^ self class == SortedCollection ifTrue: [ self ] ifFalse: [ SortedCollection withAll: self ]
]

{ #category : 'converting' }
Collection >> asSortedCollection: aSortBlock [
	"Answer a SortedCollection of the elements, in the order of aSortBlock."

	^ (SortedCollection new: self size) sortBlock: aSortBlock; addAll: self; yourself
]

{ #category : 'sorting' }
Collection >> sorted [
	"Answer the elements, smallest first."
	"#(5 4 6) sorted >>> #(4 5 6)"

	^ self sorted: nil
]

{ #category : 'sorting' }
Collection >> sorted: aSortBlock [
	"Answer the elements in the order of aSortBlock, which says whether its first argument may come first."
	"(#(5 4 6) sorted: [ :a :b | a >= b ]) >>> #(6 5 4)"

	^ self asNewArray sort: aSortBlock
]

{ #category : 'private' }
Collection >> likeWithAll: aCollection [

	^ self species withAll: aCollection
]
