"
A string with attributes such as emphasis and colour. Its runs hold an Array of attributes for each character.
"
Class {
	#name : 'Text',
	#superclass : 'ArrayedCollection',
	#instVars : [ 'string', 'runs' ],
	#package : 'Kernel'
}

{ #category : 'instance creation' }
Text class >> fromString: aString [
	"Answer a text of aString without attributes."

	^ self string: aString attributes: #()
]

{ #category : 'instance creation' }
Text class >> new: size [
	"Answer a text of size null characters."

	^ self fromString: (String new: size)
]

{ #category : 'instance creation' }
Text class >> streamContents: aBlock [
	"Answer the text that aBlock writes to a TextStream."

	| stream |
	stream := TextStream on: (self new: 32).
	aBlock value: stream.
	^ stream contents
]

{ #category : 'instance creation' }
Text class >> string: aString attribute: anAttribute [
	"Answer a text of aString with anAttribute throughout."

	^ self string: aString attributes: { anAttribute }
]

{ #category : 'instance creation' }
Text class >> string: aString attributes: attributes [
	"Answer a text of aString with those attributes throughout."

	^ self string: aString runs: (RunArray new: aString size withAll: attributes asArray)
]

{ #category : 'instance creation' }
Text class >> string: aString runs: aRunArray [
	"Answer a text of aString with the attributes in aRunArray."

	^ self basicNew setString: aString setRuns: aRunArray
]

{ #category : 'accessing' }
Text >> at: index [
	"Answer the character at index."

	^ string at: index
]

{ #category : 'accessing' }
Text >> at: index put: aCharacter [
	"Store aCharacter at index, and answer it."

	^ string at: index put: aCharacter
]

{ #category : 'accessing' }
Text >> runs [
	"Answer the attributes of each character."

	^ runs
]

{ #category : 'accessing' }
Text >> size [
	"Answer the number of characters."

	^ string size
]

{ #category : 'accessing' }
Text >> string [
	"Answer the characters without their attributes."

	^ string
]

{ #category : 'attributes' }
Text >> addAttribute: anAttribute [
	"Give every character anAttribute."

	self addAttribute: anAttribute from: 1 to: self size
]

{ #category : 'attributes' }
Text >> addAttribute: anAttribute from: start to: stop [
	"Give the characters from start to stop anAttribute, in place of those that it overrides."

	self changeAttributesFrom: start to: stop by: [ :old | (old reject: [ :each | anAttribute dominates: each ]) copyWith: anAttribute ]
]

{ #category : 'attributes' }
Text >> allBold [
	"Make every character bold."

	self addAttribute: TextEmphasis bold
]

{ #category : 'attributes' }
Text >> attributesAt: index [
	"Answer the attributes of the character at index."

	^ self isEmpty ifTrue: [ #() ] ifFalse: [ runs at: index ]
]

{ #category : 'attributes' }
Text >> makeAllColor: aColor [
	"Give every character aColor."

	self addAttribute: (TextColor color: aColor)
]

{ #category : 'attributes' }
Text >> removeAttribute: anAttribute from: start to: stop [
	"Take anAttribute from the characters from start to stop."

	self changeAttributesFrom: start to: stop by: [ :old | old copyWithout: anAttribute ]
]

{ #category : 'attributes' }
Text >> makeBoldFrom: start to: stop [
	"Make the characters from start to stop bold."

	self addAttribute: TextEmphasis bold from: start to: stop
]

{ #category : 'attributes' }
Text >> makeColor: aColor from: start to: stop [
	"Give the characters from start to stop aColor."

	self addAttribute: (TextColor color: aColor) from: start to: stop
]

{ #category : 'attributes' }
Text >> removeAttribute: anAttribute [
	"Take anAttribute from every character."

	self removeAttribute: anAttribute from: 1 to: self size
]

{ #category : 'attributes' }
Text >> runLengthFor: index [
	"Answer how many characters from index on have the same attributes."

	^ runs runLengthAt: index
]

{ #category : 'replacing' }
Text >> append: aText [
	"Add a text or a string at the end."

	self replaceFrom: self size + 1 to: self size with: aText
]

{ #category : 'replacing' }
Text >> prepend: aText [
	"Add a text or a string at the start."

	self replaceFrom: 1 to: 0 with: aText
]

{ #category : 'replacing' }
Text >> replaceFrom: start to: stop with: aText [
	"Replace start to stop with a text or a string of any size."

	string := string copyReplaceFrom: start to: stop with: aText asString.
	runs := runs copyReplaceFrom: start to: stop with: aText asText runs
]

{ #category : 'replacing' }
Text >> replaceFrom: start to: stop with: source startingAt: sourceStart [
	"Overwrite start to stop with the characters of source from sourceStart on, and their attributes."

	| part |
	part := source copyFrom: sourceStart to: sourceStart + stop - start.
	self replaceFrom: start to: stop with: (part isText ifTrue: [ part ] ifFalse: [ String withAll: part ])
]

{ #category : 'copying' }
Text >> copyFrom: start to: stop [
	"Answer the text from start to stop."

	^ self class string: (string copyFrom: start to: stop) runs: (runs copyFrom: start to: stop)
]

{ #category : 'copying' }
Text >> postCopy [
	"Give the copy characters and attributes of its own."

	self setString: string setRuns: runs copy
]

{ #category : 'comparing' }
Text >> = anObject [
	"Answer whether anObject is a text or a string with the same characters; attributes do not count."

	^ (anObject isText or: [ anObject isString ]) and: [ string = anObject asString ]
]

{ #category : 'comparing' }
Text >> hash [
	"Answer the hash of the characters."

	^ string hash
]

{ #category : 'testing' }
Text >> includesSubstring: aString [
	"Answer whether aString occurs here."

	^ string includesSubstring: aString
]

{ #category : 'testing' }
Text >> isText [
	"Answer true: this is a text."

	^ true
]

{ #category : 'converting' }
Text >> asString [
	"Answer the characters without their attributes."

	^ string
]

{ #category : 'converting' }
Text >> asStringOrText [
	"Answer the receiver."

	^ self
]

{ #category : 'converting' }
Text >> asText [
	"Answer the receiver."

	^ self
]

{ #category : 'converting' }
Text >> lines [
	"Answer an Array of the lines, with their attributes."

	^ Array streamContents: [ :out | string lineIndicesDo: [ :start :stop :end | out nextPut: (self copyFrom: start to: stop) ] ]
]

{ #category : 'converting' }
Text >> asNumber [
	"Answer the number that the characters spell."

	^ string asNumber
]

{ #category : 'converting' }
Text >> withInternalLineEndings [
	"Answer a copy whose lines end in CR."

	^ (self copyReplaceAll: String crlf with: String cr) replaceAll: Character lf with: Character cr
]

{ #category : 'printing' }
Text >> printOn: aStream [
	"Write the class and the characters."

	self printNameOn: aStream.
	aStream nextPutAll: ' for '; print: string
]

{ #category : 'searching' }
Text >> findString: aString startingAt: start [
	"Answer where aString first occurs from start on, or 0."

	^ string findString: aString asString startingAt: start
]

{ #category : 'searching' }
Text >> findString: aString startingAt: start caseSensitive: aBoolean [
	"Answer where aString first occurs from start on, or 0, heeding case or not."

	^ string findString: aString asString startingAt: start caseSensitive: aBoolean
]

{ #category : 'searching' }
Text >> lineCount [
	"Answer the number of lines."

	^ string lineCount
]

{ #category : 'searching' }
Text >> rangeOf: anAttribute startingAt: index [
	^ runs rangeOf: anAttribute startingAt: index
]

{ #category : 'searching' }
Text >> includesSubstring: aString caseSensitive: aBoolean [
	"Answer whether aString occurs here, heeding case or not."

	^ string includesSubstring: aString asString caseSensitive: aBoolean
]

{ #category : 'private' }
Text >> changeAttributesFrom: start to: stop by: aBlock [

	runs := runs copyReplaceFrom: start to: stop with: ((runs copyFrom: start to: stop) collect: aBlock)
]

{ #category : 'private' }
Text >> setString: aString setRuns: aRunArray [

	string := aString asString copy.
	runs := aRunArray
]
