"
A sequence of Unicode characters. Its instances are ByteStrings until they hold a character above 255, then WideStrings.
"
Class {
	#name : 'String',
	#superclass : 'ArrayedCollection',
	#package : 'Kernel'
}

{ #category : 'instance creation' }
String class >> cr [
	"Answer a string of one carriage return, Pharo's line break."

	^ self with: Character cr
]

{ #category : 'instance creation' }
String class >> crlf [
	"Answer a string of a carriage return and a line feed."

	^ self with: Character cr with: Character lf
]

{ #category : 'instance creation' }
String class >> empty [
	"Answer a string without characters."

	^ ''
]

{ #category : 'instance creation' }
String class >> fromByteArray: bytes [
	"Answer the string whose code points are bytes."

	^ bytes asString
]

{ #category : 'instance creation' }
String class >> fromString: aString [
	"Answer a new string with the characters of aString."

	^ self withAll: aString
]

{ #category : 'instance creation' }
String class >> lf [
	"Answer a string of one line feed."

	^ self with: Character lf
]

{ #category : 'instance creation' }
String class >> new: size [
	"Answer a string of size null characters."

	^ (self == String ifTrue: [ ByteString ] ifFalse: [ self ]) basicNew: size
]

{ #category : 'instance creation' }
String class >> readFrom: aStream [
	"Answer the next quoted string in aStream."
	"(String readFrom: 'x ''it''''s''') >>> 'it''s'"

	| stream |
	stream := aStream readStream.
	(stream skipTo: $') ifTrue: [ stream skip: -1 ].
	^ stream nextDelimited: $'
]

{ #category : 'instance creation' }
String class >> space [
	"Answer a string of one space."

	^ self with: Character space
]

{ #category : 'instance creation' }
String class >> tab [
	"Answer a string of one tab."

	^ self with: Character tab
]

{ #category : 'instance creation' }
String class >> value: codePoint [
	"Answer a string of the character with that code point."

	^ self with: (Character value: codePoint)
]

{ #category : 'accessing' }
String >> byteAt: index [
	"Answer the code point of the character at index."

	^ (self at: index) codePoint
]

{ #category : 'accessing' }
String >> byteAt: index put: codePoint [
	"Store the character with that code point at index."

	self at: index put: (Character value: codePoint).
	^ codePoint
]

{ #category : 'accessing' }
String >> byteSize [
	"Answer how many bytes Pharo would use for the characters."

	^ self isWideString ifTrue: [ self size * 4 ] ifFalse: [ self size ]
]

{ #category : 'accessing' }
String >> defaultElement [
	"Answer the character that a new string is filled with."

	^ Character value: 0
]

{ #category : 'accessing' }
String >> string [
	"Answer the receiver, as a Text would answer its characters."

	^ self
]

{ #category : 'replacing' }
String >> replaceFrom: start to: stop with: replacement startingAt: sourceStart [
	"Overwrite start to stop with the characters or bytes of replacement from sourceStart on."
	"('a' , #[98 99]) >>> 'abc'"

	<primitive: 'replaceFromToWithStartingAt'>
	replacement class == ByteArray ifTrue: [
		^ self replaceFrom: start to: stop with: replacement asString startingAt: sourceStart ].
	^ super replaceFrom: start to: stop with: replacement startingAt: sourceStart
]

{ #category : 'comparing' }
String >> < aString [
	"Answer whether this sorts before aString, by code points."
	"'apple' < 'banana' >>> true"

	<primitive: 'stringLess'>
	^ (self orderAgainst: aString) < 0
]

{ #category : 'comparing' }
String >> <= aString [
	"Answer whether this does not sort after aString, by code points."

	<primitive: 'stringAtMost'>
	^ (self orderAgainst: aString) <= 0
]

{ #category : 'comparing' }
String >> = anObject [
	"Answer whether anObject is a string or a symbol with the same characters."

	<primitive: 'stringEquals'>
	^ anObject isString and: [ self hasEqualElements: anObject ]
]

{ #category : 'comparing' }
String >> > aString [
	"Answer whether this sorts after aString, by code points."

	^ (self orderAgainst: aString) > 0
]

{ #category : 'comparing' }
String >> >= aString [
	"Answer whether this does not sort before aString, by code points."

	^ (self orderAgainst: aString) >= 0
]

{ #category : 'comparing' }
String >> between: low and: high [
	"Answer whether this sorts neither before low nor after high."

	^ self >= low and: [ self <= high ]
]

{ #category : 'comparing' }
String >> caseInsensitiveLessOrEqual: aString [
	"Answer whether this does not sort after aString, ignoring case."

	^ (self compare: aString caseSensitive: false) < 3
]

{ #category : 'comparing' }
String >> caseSensitiveLessOrEqual: aString [
	"Answer whether this does not sort after aString."

	^ self <= aString
]

{ #category : 'comparing' }
String >> compare: aString [
	"Answer 1, 2 or 3 as this sorts before, with or after aString, ignoring case."

	^ self compare: aString caseSensitive: false
]

{ #category : 'comparing' }
String >> compare: aString caseSensitive: aBoolean [
	"Answer 1, 2 or 3 as this sorts before, with or after aString."

	^ 2 + (aBoolean ifTrue: [ self orderAgainst: aString ] ifFalse: [ self caseFolded orderAgainst: aString caseFolded ])
]

{ #category : 'comparing' }
String >> hash [
	"Answer a hash of the characters, which a string and a symbol share."

	<primitive: 'stringHash'>
	^ self inject: 13312 into: [ :running :each | (running + each codePoint) hashMultiply ]
]

{ #category : 'comparing' }
String >> sameAs: aString [
	"Answer whether aString has the same characters, ignoring case."
	"('Abc' sameAs: 'aBC') >>> true"

	^ self asLowercase = aString asLowercase
]

{ #category : 'comparing' }
String >> threeWayCompareTo: aString [
	"Answer -1, 0 or 1 as this sorts before, with or after aString."

	^ self orderAgainst: aString
]

{ #category : 'comparing' }
String >> compare: aString with: another [
	"Answer -1, 0 or 1 as the first string sorts before, with or after the second."

	^ (aString compare: another caseSensitive: true) - 2
]

{ #category : 'testing' }
String >> hasWideCharacterFrom: start to: stop [
	"Answer whether a character from start to stop is above 255."

	^ (self indexOfWideCharacterFrom: start to: stop) > 0
]

{ #category : 'testing' }
String >> isAllAlphaNumerics [
	"Answer whether every character is a letter or a digit."

	^ self allSatisfy: [ :each | each isAlphaNumeric ]
]

{ #category : 'testing' }
String >> isAllDigits [
	"Answer whether there are characters and all are digits."

	^ self notEmpty and: [ self allSatisfy: [ :each | each isDigit ] ]
]

{ #category : 'testing' }
String >> isAllSeparators [
	"Answer whether every character is white space."

	^ self allSatisfy: [ :each | each isSeparator ]
]

{ #category : 'testing' }
String >> isAsciiString [
	"Answer whether every character is below 128."

	^ self allSatisfy: [ :each | each codePoint < 128 ]
]

{ #category : 'testing' }
String >> isByteString [
	"Answer whether this is of a class for characters up to 255."

	^ false
]

{ #category : 'testing' }
String >> isLiteral [
	"Answer true: a string can be written as a literal."

	^ true
]

{ #category : 'testing' }
String >> isOctetString [
	"Answer whether every character is below 256."

	^ (self hasWideCharacterFrom: 1 to: self size) not
]

{ #category : 'testing' }
String >> isString [
	"Answer true: this is a string."

	^ true
]

{ #category : 'testing' }
String >> isWideString [
	"Answer whether this is of a class for characters above 255."

	^ false
]

{ #category : 'copying' }
String >> , aCollection [
	"Answer these characters followed by those of aCollection."
	"'ban' , 'ana' >>> 'banana'"

	<primitive: 'stringConcatenate'>
	^ super , aCollection
]

{ #category : 'copying' }
String >> copyFrom: start to: stop [
	"Answer the characters from start to stop."
	"('banana' copyFrom: 2 to: 4) >>> 'ana'"

	<primitive: 'stringSlice'>
	^ super copyFrom: start to: stop
]

{ #category : 'copying' }
String >> deepCopy [
	"Answer a copy; characters have nothing deeper to copy."

	^ self shallowCopy
]

{ #category : 'converting' }
String >> asByteArray [
	"Answer a ByteArray of the code points, four bytes each for a wide string."

	self isWideString ifFalse: [ ^ self collect: [ :each | each codePoint ] as: ByteArray ].
	^ ByteArray streamContents: [ :out | self do: [ :each | out nextNumber: 4 put: each codePoint ] ]
]

{ #category : 'converting' }
String >> asByteString [
	"Answer a ByteString of the characters if they all fit in one."

	^ self asOctetString
]

{ #category : 'converting' }
String >> asOctetString [
	"Answer a ByteString of the characters if they all fit in one."

	^ self collect: [ :each | each ] as: ByteString
]

{ #category : 'converting' }
String >> asString [
	"Answer the receiver."

	^ self
]

{ #category : 'converting' }
String >> asSymbol [
	"Answer the unique symbol with these characters."
	"'abc' asSymbol >>> #abc"

	<primitive: 'asSymbol'>
	^ self primitiveFailed
]

{ #category : 'converting' }
String >> asWideString [
	"Answer a WideString of the characters."

	^ self class == WideString ifTrue: [ self ] ifFalse: [ WideString withAll: self ]
]

{ #category : 'enumerating' }
String >> flattenOn: aStream [
	"Write the string whole, as one element."

	aStream nextPut: self
]

{ #category : 'printing' }
String >> displayStringOn: aStream [
	"Write the characters without quotes."

	aStream nextPutAll: self
]

{ #category : 'printing' }
String >> printOn: aStream [
	"Write the string as a literal."
	"'it''s' printString >>> '''it''''s'''"

	self storeOn: aStream
]

{ #category : 'printing' }
String >> putOn: aStream [
	"Write the characters to aStream; this is what << does."

	aStream nextPutAll: self
]

{ #category : 'printing' }
String >> storeOn: aStream [
	"Write the string as a literal."

	| written quote |
	written := 0.
	aStream nextPut: $'.
	[ (quote := self indexOf: $' startingAt: written + 1) > 0 ] whileTrue: [
		aStream nextPutAll: (self copyFrom: written + 1 to: quote); nextPut: $'.
		written := quote ].
	aStream nextPutAll: (written = 0 ifTrue: [ self ] ifFalse: [ self allButFirst: written ]); nextPut: $'
]

{ #category : 'private' }
String >> caseFolded [
	"Pharo folds only the first 256 code points when it orders strings."

	^ self isWideString ifTrue: [ self collect: [ :each | each codePoint < 256 ifTrue: [ each asLowercase ] ifFalse: [ each ] ] ] ifFalse: [ self asLowercase ]
]

{ #category : 'private' }
String >> orderAgainst: aString [

	<primitive: 'stringCompare'>
	1 to: (self size min: aString size) do: [ :i |
		| difference |
		difference := (self at: i) codePoint - (aString at: i) codePoint.
		difference = 0 ifFalse: [ ^ difference sign ] ].
	^ (self size - aString size) sign
]
