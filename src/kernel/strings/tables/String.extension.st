Extension { #name : 'String' }

{ #category : 'tables' }
String class >> compare: left with: right collated: order [
	"Answer 1, 2 or 3 as left sorts before, with or after right, once order has mapped the code points below 256."

	^ (left mappedBy: order) compare: (right mappedBy: order) caseSensitive: true
]

{ #category : 'tables' }
String class >> findFirstInString: aString inCharacterSet: characters startingAt: start [
	"Answer the first index from start on at which aString has one of characters, or 0."

	^ aString indexOfAnyOf: characters startingAt: start
]

{ #category : 'tables' }
String class >> indexOfAscii: codePoint inString: aString startingAt: start [
	"Answer the first index from start on at which aString has that code point, or 0."

	^ aString indexOf: codePoint asCharacter startingAt: start
]

{ #category : 'tables' }
String class >> newAsciiOrder [
	"Answer the table that maps each byte to itself."

	^ (0 to: 255) asByteArray
]

{ #category : 'tables' }
String class >> newCaseInsensitiveOrder [
	"Answer the table that maps the two cases of a letter to one byte."

	^ self newUppercasingTable asByteArray
]

{ #category : 'tables' }
String class >> newCaseSensitiveOrder [
	"Answer the table that keeps the two cases of a letter apart."

	^ self newAsciiOrder
]

{ #category : 'tables' }
String class >> newLowercasingTable [
	"Answer the first 256 characters in lower case."

	^ self newAsciiOrder asString asLowercase
]

{ #category : 'tables' }
String class >> newUppercasingTable [
	"Answer the first 256 characters in upper case, where that is among them."

	^ self newAsciiOrder asString collect: [ :each | each asUppercase codePoint < 256 ifTrue: [ each asUppercase ] ifFalse: [ each ] ]
]

{ #category : 'tables' }
String class >> stringHash: aString initialHash: seed [
	"Answer a hash of the characters of aString, starting from seed."

	^ ByteArray hashBytes: (aString collect: #codePoint as: Array) startingWith: seed
]

{ #category : 'tables' }
String class >> translate: aString from: start to: stop table: table [
	"Replace the characters of aString from start to stop with their entries in table."

	aString translateFrom: start to: stop table: table
]

{ #category : 'tables' }
String >> compare: left with: right collated: order [
	"Answer 1, 2 or 3 as left sorts before, with or after right, once order has mapped the code points below 256."

	^ String compare: left with: right collated: order
]

{ #category : 'tables' }
String >> findSubstring: key in: body startingAt: start matchTable: table [
	"Answer where key first occurs in body from start on, or 0, once table has mapped the code points below 256."

	^ (body mappedBy: table) findString: (key mappedBy: table) startingAt: start
]

{ #category : 'private' }
String >> mappedBy: table [

	^ self changeableCopy translateWith: table
]
