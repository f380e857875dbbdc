"
The set of all characters except some.
"
Class {
	#name : 'CharacterSetComplement',
	#superclass : 'Collection',
	#instVars : [ 'absent' ],
	#package : 'Kernel'
}

{ #category : 'instance creation' }
CharacterSetComplement class >> of: aCharacterSet [
	"Answer the set of the characters that aCharacterSet lacks."

	^ self new complement: aCharacterSet
]

{ #category : 'accessing' }
CharacterSetComplement >> byteArrayMap [
	"Answer 256 bytes, with a 1 at the code point plus one of each character."

	^ absent byteComplement byteArrayMap
]

{ #category : 'accessing' }
CharacterSetComplement >> size [
	"Refuse: there are too many characters to count."

	^ self shouldNotImplement
]

{ #category : 'adding' }
CharacterSetComplement >> add: aCharacter [
	"Add aCharacter, and answer it."

	^ absent remove: aCharacter
]

{ #category : 'removing' }
CharacterSetComplement >> remove: aCharacter ifAbsent: absentBlock [
	"Remove aCharacter and answer it, or answer the value of absentBlock."

	^ (self includes: aCharacter) ifTrue: [ absent add: aCharacter ] ifFalse: [ absentBlock value ]
]

{ #category : 'testing' }
CharacterSetComplement >> hasWideCharacters [
	"Answer true: there are characters above 255."

	^ true
]

{ #category : 'testing' }
CharacterSetComplement >> includes: anObject [
	"Answer whether anObject is a character that is not left out."

	^ anObject isCharacter and: [ (absent includes: anObject) not ]
]

{ #category : 'testing' }
CharacterSetComplement >> isEmpty [
	"Answer false: most characters are in the set."

	^ false
]

{ #category : 'enumerating' }
CharacterSetComplement >> do: aBlock [
	"Refuse: there are too many characters to visit."

	^ self shouldNotImplement
]

{ #category : 'comparing' }
CharacterSetComplement >> = anObject [
	"Answer whether anObject leaves out the same characters."

	^ self class == anObject class and: [ absent = anObject complement ]
]

{ #category : 'comparing' }
CharacterSetComplement >> hash [
	"Answer a hash of the characters left out."

	^ absent hash bitXor: 1
]

{ #category : 'converting' }
CharacterSetComplement >> complement [
	"Answer the set of the characters left out."

	^ absent copy
]

{ #category : 'copying' }
CharacterSetComplement >> postCopy [
	"Give the copy characters of its own."

	absent := absent copy
]

{ #category : 'printing' }
CharacterSetComplement >> printOn: aStream [
	"Write the characters left out, and the word complement."

	aStream nextPut: $(; print: absent; nextPutAll: ') complement'
]

{ #category : 'private' }
CharacterSetComplement >> complement: aCharacterSet [

	absent := aCharacterSet
]
