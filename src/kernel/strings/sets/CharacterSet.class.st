"
A set of characters. Those below 256 are flags in map, and any others are in the set wide.
"
Class {
	#name : 'CharacterSet',
	#superclass : 'Collection',
	#instVars : [ 'map', 'wide' ],
	#package : 'Kernel'
}

{ #category : 'instance creation' }
CharacterSet class >> allByteCharacters [
	"Answer the set of the characters below 256."

	^ self withAll: ((0 to: 255) collect: #asCharacter)
]

{ #category : 'instance creation' }
CharacterSet class >> allCharacters [
	"Answer the set of every character."

	^ self new complement
]

{ #category : 'instance creation' }
CharacterSet class >> crlf [
	"Answer the set of carriage return and line feed."

	^ self withAll: String crlf
]

{ #category : 'instance creation' }
CharacterSet class >> new: capacity [
	"Answer an empty set."

	^ self new
]

{ #category : 'instance creation' }
CharacterSet class >> nonSeparators [
	"Answer the set of the characters that are not white space."

	^ self separators complement
]

{ #category : 'instance creation' }
CharacterSet class >> separators [
	"Answer the set of the white-space characters."

	^ self withAll: Character separators
]

{ #category : 'initialization' }
CharacterSet >> initialize [
	"Start without characters."

	super initialize.
	self removeAll
]

{ #category : 'accessing' }
CharacterSet >> byteArrayMap [
	"Answer 256 bytes, with a 1 at the code point plus one of each character."

	^ map
]

{ #category : 'adding' }
CharacterSet >> add: aCharacter [
	"Add aCharacter, and answer it."

	aCharacter codePoint < 256 ifTrue: [ map at: aCharacter codePoint + 1 put: 1 ] ifFalse: [ wide add: aCharacter ].
	^ aCharacter
]

{ #category : 'removing' }
CharacterSet >> remove: aCharacter [
	"Remove aCharacter if it is there, and answer it."

	^ self remove: aCharacter ifAbsent: [ aCharacter ]
]

{ #category : 'removing' }
CharacterSet >> remove: aCharacter ifAbsent: absentBlock [
	"Remove aCharacter and answer it, or answer the value of absentBlock."

	(self includes: aCharacter) ifFalse: [ ^ absentBlock value ].
	wide remove: aCharacter ifAbsent: [ map at: aCharacter codePoint + 1 put: 0 ].
	^ aCharacter
]

{ #category : 'removing' }
CharacterSet >> removeAll [
	"Remove every character."

	map := ByteArray new: 256.
	wide := Set new
]

{ #category : 'testing' }
CharacterSet >> hasWideCharacters [
	"Answer whether a character is above 255."

	^ wide notEmpty
]

{ #category : 'testing' }
CharacterSet >> includes: anObject [
	"Answer whether anObject is one of the characters."

	anObject isCharacter ifFalse: [ ^ false ].
	^ anObject codePoint < 256 ifTrue: [ (map at: anObject codePoint + 1) = 1 ] ifFalse: [ wide includes: anObject ]
]

{ #category : 'enumerating' }
CharacterSet >> do: aBlock [
	"Evaluate aBlock with each character, in the order of their code points."

	map withIndexDo: [ :flag :index | flag = 1 ifTrue: [ aBlock value: (Character value: index - 1) ] ].
	wide sorted do: aBlock
]

{ #category : 'comparing' }
CharacterSet >> = anObject [
	"Answer whether anObject is a set of the same characters."

	^ (anObject isKindOf: CharacterSet) and: [ self asArray = anObject asArray ]
]

{ #category : 'comparing' }
CharacterSet >> hash [
	"Answer a hash of the characters below 256."

	^ map hash
]

{ #category : 'converting' }
CharacterSet >> asString [
	"Answer a string of the characters."

	^ String withAll: self
]

{ #category : 'converting' }
CharacterSet >> byteComplement [
	"Answer the set of the other characters below 256."

	^ CharacterSet allByteCharacters reject: [ :each | self includes: each ]
]

{ #category : 'converting' }
CharacterSet >> complement [
	"Answer the set of all other characters."

	^ CharacterSetComplement of: self copy
]

{ #category : 'copying' }
CharacterSet >> postCopy [
	"Give the copy characters of its own."

	map := map copy.
	wide := wide copy
]
