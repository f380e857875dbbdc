Extension { #name : 'String' }

{ #category : 'filler text' }
String class >> loremIpsum [
	"Answer a paragraph of Latin-looking filler that opens and closes as the traditional one does."

	| words |
	words := 'aqua verbum silva tempus littera navis campus ventus stella porta lumen terra numerus' substrings.
	^ 'Lorem ipsum ' , (' ' join: ((1 to: 60) collect: [ :index | words atWrap: index * index + (index // 3) ])) , ' laborum.'
]

{ #category : 'filler text' }
String class >> loremIpsum: size [
	"Answer just size characters of filler paragraphs, ending in a period and a line break."

	| paragraph |
	paragraph := self loremIpsum , self cr.
	^ ((paragraph repeat: size // paragraph size + 1) first: (size - 2 max: 0)) , '.' , self cr last: size
]

{ #category : 'formatting' }
String >> asPluralBasedOn: amount [
	"Answer the string with an s added, unless amount is 1 or a collection of one."

	^ (amount = 1 or: [ amount isCollection and: [ amount size = 1 ] ]) ifTrue: [ self ] ifFalse: [ self , 's' ]
]

{ #category : 'formatting' }
String >> expandMacros [
	"Answer the string with <n>, <r>, <l> and <t> replaced by line ends and tabs."

	^ self expandMacrosWithArguments: #()
]

{ #category : 'formatting' }
String >> expandMacrosWith: anObject [
	"Answer the string with its macros expanded for one argument."
	"('<1s> is <1p>' expandMacrosWith: 'a') >>> 'a is ''a'''"

	^ self expandMacrosWithArguments: { anObject }
]

{ #category : 'formatting' }
String >> expandMacrosWith: first with: second [
	"Answer the string with its macros expanded for two arguments."

	^ self expandMacrosWithArguments: { first. second }
]

{ #category : 'formatting' }
String >> expandMacrosWith: first with: second with: third [
	"Answer the string with its macros expanded for three arguments."

	^ self expandMacrosWithArguments: { first. second. third }
]

{ #category : 'formatting' }
String >> expandMacrosWith: first with: second with: third with: fourth [
	"Answer the string with its macros expanded for four arguments."

	^ self expandMacrosWithArguments: { first. second. third. fourth }
]

{ #category : 'formatting' }
String >> expandMacrosWithArguments: arguments [
	"Answer the string with <1s> replaced by an argument, <1p> by its printed form and <1?yes:no> by a choice; % escapes."

	^ self expandingEscape: $% from: $< to: $> by: [ :macro | macro macroValueWith: arguments ]
]

{ #category : 'formatting' }
String >> format: values [
	"Answer the string with each {index} or {key} replaced by that one of values; a backslash escapes."
	"('{1} and {2}' format: #(4 'b')) >>> '4 and b'"

	^ self expandingEscape: $\ from: ${ to: $} by: [ :field | (values at: field asFormatKey) asString ]
]

{ #category : 'numbers' }
String >> asFourCode [
	"Answer the four characters as one 32-bit integer, counted down from the 30-bit limit when it passes that."

	| code |
	self size = 4 ifFalse: [ ^ self error: 'must be exactly four characters' ].
	code := self asByteArray asInteger.
	^ code >= 16r40000000 ifTrue: [ code - 16r80000000 ] ifFalse: [ code ]
]

{ #category : 'numbers' }
String >> asHex [
	"Answer each code point in the form 16r41, run together."

	^ self flatCollect: [ :each | each codePoint storeStringBase: 16 ]
]

{ #category : 'numbers' }
String >> asInteger [
	"Answer the first integer in the string, with its sign, or nil."
	"'room -12b' asInteger >>> -12"

	^ self asSignedInteger
]

{ #category : 'numbers' }
String >> asSignedInteger [
	"Answer the first integer in the string, with its sign, or nil."

	| start magnitude |
	start := self findFirst: [ :each | each isDigit ].
	start = 0 ifTrue: [ ^ nil ].
	magnitude := self integerFrom: start.
	^ (self at: start - 1 ifAbsent: nil) = $- ifTrue: [ magnitude negated ] ifFalse: [ magnitude ]
]

{ #category : 'numbers' }
String >> asUnsignedInteger [
	"Answer the first integer in the string, without its sign, or nil."

	^ self asSignedInteger ifNotNil: #abs
]

{ #category : 'numbers' }
String >> initialIntegerOrNil [
	"Answer the integer that the string begins with, or nil."

	^ self startsWithDigit ifTrue: [ self integerFrom: 1 ]
]

{ #category : 'numbers' }
String >> numericSuffix [
	"Answer the integer that the string ends with, or 0."

	^ self stemAndNumericSuffix last
]

{ #category : 'numbers' }
String >> romanNumber [
	"Answer the value of this Roman numeral."
	"'XIV' romanNumber >>> 14"

	| total greatest |
	(self beginsWith: '-') ifTrue: [ ^ self allButFirst romanNumber negated ].
	total := greatest := 0.
	self reverseDo: [ :letter |
		| worth |
		worth := #(1 5 10 50 100 500 1000) at: ('IVXLCDM' indexOf: letter).
		total := worth < greatest ifTrue: [ total - worth ] ifFalse: [ total + (greatest := worth) ] ].
	^ total
]

{ #category : 'numbers' }
String >> stemAndNumericSuffix [
	"Answer a pair: what precedes the final digits, and their value or 0."

	| stem |
	stem := self trimRight: #isDigit.
	^ { stem. self integerFrom: stem size + 1 }
]

{ #category : 'private' }
String >> expandingEscape: escape from: opener to: closer by: fieldBlock [

	| out index each |
	out := WriteStream on: (String new: self size + 32).
	index := 0.
	[ (index := index + 1) <= self size ] whileTrue: [
		(each := self at: index) == opener
			ifTrue: [
				| start |
				start := index + 1.
				(index := self indexOf: closer startingAt: start) = 0 ifTrue: [ index := self size + 1 ].
				out nextPutAll: (fieldBlock value: (self copyFrom: start to: index - 1)) ]
			ifFalse: [
				(each == escape and: [ index < self size ]) ifTrue: [ each := self at: (index := index + 1) ].
				out nextPut: each ] ].
	^ out contents
]

{ #category : 'private' }
String >> integerFrom: start [

	| result index |
	result := 0.
	index := start.
	[ index <= self size and: [ (self at: index) isDigit ] ] whileTrue: [
		result := result * 10 + (self at: index) digitValue.
		index := index + 1 ].
	^ result
]

{ #category : 'private' }
String >> macroValueWith: arguments [

	| kind argument |
	self startsWithDigit ifFalse: [
		^ { String lf. String cr. String lf. String tab } at: (#('n' 'r' 'l' 't') indexOf: self asLowercase) ifAbsent: [ '<' , self , '>' ] ].
	kind := self trimLeft: #isDigit.
	argument := arguments at: self asInteger.
	(kind beginsWith: '?') ifTrue: [ ^ argument ifTrue: [ kind allButFirst copyUpTo: $: ] ifFalse: [ kind copyAfter: $: ] ].
	(kind sameAs: 's') ifTrue: [ ^ argument ].
	(kind sameAs: 'p') ifTrue: [ ^ String streamContents: [ :out | argument printOn: out ] ].
	^ self error: 'Unknown macro <' , self , '>'
]

{ #category : 'private' }
String >> asFormatKey [

	(self size = 1 and: [ (self at: 1) isDigit ]) ifTrue: [ ^ (self at: 1) digitValue ].
	^ self trimBoth isAllDigits ifTrue: [ self asInteger ] ifFalse: [ self ]
]
