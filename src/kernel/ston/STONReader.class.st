"
Builds objects from STON. A class chooses how it is read by implementing fromSton:.
"
Class {
	#name : 'STONReader',
	#superclass : 'STONScanner',
	#instVars : [ 'objects', 'classes', 'hasUnresolved', 'acceptUnknownClasses' ],
	#package : 'Kernel'
}

{ #category : 'instance creation' }
STONReader class >> on: aStream [
	"Answer a reader of aStream."

	^ self new on: aStream; yourself
]

{ #category : 'initialization' }
STONReader >> initialize [
	"Start with unknown classes as errors."

	super initialize.
	classes := Dictionary new.
	acceptUnknownClasses := false.
	self reset
]

{ #category : 'initialization' }
STONReader >> acceptUnknownClasses: aBoolean [
	"Set whether an object of an unknown class is read as a dictionary."

	acceptUnknownClasses := aBoolean
]

{ #category : 'initialization' }
STONReader >> allowComplexMapKeys: aBoolean [
	"Accept a setting that no longer matters: any object can be a key."
]

{ #category : 'initialization' }
STONReader >> optimizeForLargeStructures [
	"Accept a hint that has no effect on what is read."
]

{ #category : 'initialization' }
STONReader >> reset [
	"Forget the objects that references could stand for."

	objects := OrderedCollection new.
	hasUnresolved := false
]

{ #category : 'reading' }
STONReader >> next [
	"Answer the next object."

	| result |
	result := self parseValue.
	hasUnresolved ifTrue: [ self resolveReferencesUnder: result ].
	^ result
]

{ #category : 'parsing' }
STONReader >> parseList [
	"Answer an Array of the next list."

	^ self numbering: [ Array streamContents: [ :out | self parseListDo: [ :each | out nextPut: each ] ] ]
]

{ #category : 'parsing' }
STONReader >> parseListDo: aBlock [
	"Evaluate aBlock with each element of the next list, and its index if it takes that."

	| index |
	index := 0.
	self parseFrom: $[ to: $] each: [ aBlock cull: self parseValue cull: (index := index + 1) ]
]

{ #category : 'parsing' }
STONReader >> parseListSingleton [
	"Answer the only element of the next list."

	| element |
	self expectChar: $[.
	element := self parseValue.
	self expectChar: $].
	^ element
]

{ #category : 'parsing' }
STONReader >> parseMap [
	"Answer a Dictionary of the next map."

	^ self numbering: [ self parseEntries ]
]

{ #category : 'parsing' }
STONReader >> parseMapDo: aBlock [
	"Evaluate aBlock with each key and value of the next map."

	self parseFrom: ${ to: $} each: [
		| key |
		key := self parseSimpleValue.
		self expectChar: $:.
		aBlock value: key value: self parseValue ]
]

{ #category : 'parsing' }
STONReader >> parseMapOrListRepresentation [
	"Answer the next map or list, which references cannot stand for."

	^ readStream peek = ${
		ifTrue: [ self parseEntries ]
		ifFalse: [ Array streamContents: [ :out | self parseListDo: [ :each | out nextPut: each ] ] ]
]

{ #category : 'parsing' }
STONReader >> parseNamedInstVarsFor: anObject [
	"Set the instance variables of anObject from the next map."

	self parseMapDo: [ :name :each | anObject instVarNamed: name asString put: each ]
]

{ #category : 'parsing' }
STONReader >> parseSimpleValue [
	"Answer the next value that is not an association."

	| start |
	self consumeWhitespace.
	start := readStream peek ifNil: [ ^ self error: 'invalid input' ].
	(start = $- or: [ start isDigit ]) ifTrue: [ ^ self parseNumber ].
	('''"' includes: start) ifTrue: [ ^ self parseString ].
	start = $# ifTrue: [ ^ self parseSymbol ].
	start = $[ ifTrue: [ ^ self parseList ].
	start = ${ ifTrue: [ ^ self parseMap ].
	start = $@ ifTrue: [ ^ self parseReference ].
	^ start isUppercase ifTrue: [ self parseObject ] ifFalse: [ self parseConstant ]
]

{ #category : 'parsing' }
STONReader >> parseValue [
	"Answer the next value."

	| first |
	first := self parseSimpleValue.
	^ (self matchChar: $:) ifTrue: [ first -> self parseValue ] ifFalse: [ first ]
]

{ #category : 'for subclasses' }
STONReader >> parseConstantDo: aBlock [
	('tfn' includes: readStream peek) ifTrue: [ aBlock value: self parseConstant ]
]

{ #category : 'private' }
STONReader >> classNamed: name [

	^ classes at: name ifAbsentPut: [
		Smalltalk globals at: name ifAbsent: [ Smalltalk allClasses detect: [ :each | each stonName = name ] ifNone: nil ] ]
]

{ #category : 'private' }
STONReader >> numbering: aBlock [
	"An object gets its number when it begins, before those inside it."

	| number |
	number := objects size + 1.
	objects addLast: (STONReference index: number).
	^ objects at: number put: aBlock value
]

{ #category : 'private' }
STONReader >> parseConstant [

	| word |
	word := self parseWhile: #isLetter expected: 'value'.
	^ #(true false nil nil) at: (#('true' 'false' 'nil' 'null') indexOf: word) ifAbsent: [ self error: 'invalid input' ]
]

{ #category : 'private' }
STONReader >> parseEntries [

	| map |
	map := Dictionary new.
	self parseMapDo: [ :key :each | map at: key put: each ].
	^ map
]

{ #category : 'private' }
STONReader >> parseFrom: opener to: closer each: aBlock [

	self expectChar: opener.
	(self matchChar: closer) ifTrue: [ ^ self ].
	[ aBlock value. self matchChar: closer ] whileFalse: [ self expectChar: $, ]
]

{ #category : 'private' }
STONReader >> parseObject [

	| name |
	name := (self parseWhile: [ :each | each isAlphaNumeric or: [ each = $_ ] ] expected: 'class name') asSymbol.
	self consumeWhitespace.
	^ self numbering: [
		(self classNamed: name)
			ifNotNil: [ :class | class fromSton: self ]
			ifNil: [
				acceptUnknownClasses ifFalse: [ NotFound signalFor: name ].
				self parseEntries at: STON classNameKey put: name; yourself ] ]
]

{ #category : 'private' }
STONReader >> parseReference [

	| number target |
	readStream next.
	number := self parseDigits asInteger.
	target := objects at: number ifAbsent: [ STONReference index: number ].
	target class == STONReference ifTrue: [ hasUnresolved := true ].
	^ target
]

{ #category : 'private' }
STONReader >> resolveReferencesUnder: root [

	| seen pending |
	seen := IdentitySet with: root.
	pending := OrderedCollection with: root.
	[ pending isEmpty ] whileFalse: [
		pending removeLast stonProcessSubObjects: [ :each |
			| part |
			part := each class == STONReference ifTrue: [ objects at: each index ] ifFalse: [ each ].
			(part stonContainSubObjects and: [ (seen includes: part) not ]) ifTrue: [ pending addLast: (seen add: part) ].
			part ] ].
	seen do: #stonPostReferenceResolution
]
