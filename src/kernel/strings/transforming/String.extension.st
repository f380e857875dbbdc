Extension { #name : 'String' }

{ #category : 'case' }
String >> asCamelCase [
	"Answer the words run together, each with a capital."
	"'one more time' asCamelCase >>> 'OneMoreTime'"

	^ '' join: (self substrings collect: #capitalized)
]

{ #category : 'case' }
String >> asLowercase [
	"Answer a copy in lower case."
	"'Abc' asLowercase >>> 'abc'"

	<primitive: 'asciiLowercase'>
	^ self collect: [ :each | each asLowercase ]
]

{ #category : 'case' }
String >> asUppercase [
	"Answer a copy in upper case."

	<primitive: 'asciiUppercase'>
	^ self collect: [ :each | each asUppercase ]
]

{ #category : 'case' }
String >> capitalized [
	"Answer a copy with the first letter in upper case."

	^ self withFirstCharacter: #asUppercase
]

{ #category : 'case' }
String >> normalizeCamelCase [
	"Answer a copy with a space where a capital starts a new word."
	"'OneMoreTime' normalizeCamelCase >>> 'One More Time'"

	^ ' ' join: (self piecesCutWhere: [ :a :b | b isUppercase and: [ a isUppercase not and: [ a isSeparator not ] ] ])
]

{ #category : 'case' }
String >> translateToLowercase [
	"Put the letters below 256 in lower case, in place."

	self replace: [ :each | each codePoint < 256 ifTrue: [ each asLowercase ] ifFalse: [ each ] ]
]

{ #category : 'case' }
String >> translateToUppercase [
	"Put the letters below 256 in upper case, in place."

	self replace: [ :each | each codePoint < 256 ifTrue: [ each asUppercase ] ifFalse: [ each ] ]
]

{ #category : 'case' }
String >> uncapitalized [
	"Answer a copy with the first letter in lower case."

	^ self withFirstCharacter: #asLowercase
]

{ #category : 'trimming' }
String >> trim [
	"Answer a copy without white space at either end."

	^ self trimBoth
]

{ #category : 'trimming' }
String >> trimBoth [
	"Answer a copy without white space at either end."
	"' a b ' trimBoth >>> 'a b'"

	^ self trimBoth: [ :each | each isSeparator ]
]

{ #category : 'trimming' }
String >> trimBoth: aBlock [
	"Answer a copy without the characters at either end that satisfy aBlock."

	^ self trimLeft: aBlock right: aBlock
]

{ #category : 'trimming' }
String >> trimLeft [
	"Answer a copy without white space at the start."

	^ self trimLeft: [ :each | each isSeparator ]
]

{ #category : 'trimming' }
String >> trimLeft: aBlock [
	"Answer a copy without the characters at the start that satisfy aBlock."

	^ self trimLeft: aBlock right: [ :each | false ]
]

{ #category : 'trimming' }
String >> trimLeft: leftBlock right: rightBlock [
	"Answer a copy without the leading characters that satisfy leftBlock and the trailing ones that satisfy rightBlock."

	| start stop |
	start := 1.
	stop := self size.
	[ start <= stop and: [ leftBlock value: (self at: start) ] ] whileTrue: [ start := start + 1 ].
	[ start <= stop and: [ rightBlock value: (self at: stop) ] ] whileTrue: [ stop := stop - 1 ].
	^ self copyFrom: start to: stop
]

{ #category : 'trimming' }
String >> trimRight [
	"Answer a copy without white space at the end."

	^ self trimRight: [ :each | each isSeparator ]
]

{ #category : 'trimming' }
String >> trimRight: aBlock [
	"Answer a copy without the characters at the end that satisfy aBlock."

	^ self trimLeft: [ :each | false ] right: aBlock
]

{ #category : 'trimming' }
String >> trimmed [
	"Answer a copy without white space at either end."

	^ self trimBoth
]

{ #category : 'trimming' }
String >> withBlanksCondensed [
	"Answer a copy without white space at either end, and with only the first character of each stretch of it."

	^ '' join: ((self trimBoth groupByRuns: #isSeparator) collect: [ :run | run first isSeparator ifTrue: [ run first ] ifFalse: [ run ] ])
]

{ #category : 'trimming' }
String >> withSeparatorsCompacted [
	"Answer a copy with one space for each stretch of white space."

	^ '' join: ((self groupByRuns: #isSeparator) collect: [ :run | run first isSeparator ifTrue: [ ' ' ] ifFalse: [ run ] ])
]

{ #category : 'trimming' }
String >> withoutLeadingDigits [
	"Answer a copy without digits and white space at the start."

	^ self trimLeft: [ :each | each isDigit or: [ each isSeparator ] ]
]

{ #category : 'trimming' }
String >> withoutPeriodSuffix [
	"Answer the characters before the first period, unless that is the first character."

	| period |
	period := self indexOf: $..
	^ period > 1 ifTrue: [ self first: period - 1 ] ifFalse: [ self ]
]

{ #category : 'trimming' }
String >> withoutPrefix: prefix [
	"Answer the string without prefix, if it begins with that."
	"('unfair' withoutPrefix: 'un') >>> 'fair'"

	^ (self beginsWith: prefix) ifTrue: [ self allButFirst: prefix size ] ifFalse: [ self ]
]

{ #category : 'trimming' }
String >> withoutQuoting [
	"Answer the string without the matching single or double quotes around it."

	^ (self size > 1 and: [ self first = self last and: [ '''"' includes: self first ] ])
		ifTrue: [ self copyFrom: 2 to: self size - 1 ]
		ifFalse: [ self ]
]

{ #category : 'trimming' }
String >> withoutSuffix: suffix [
	"Answer the string without suffix, if it ends with that."

	^ (self endsWith: suffix) ifTrue: [ self allButLast: suffix size ] ifFalse: [ self ]
]

{ #category : 'trimming' }
String >> withoutTrailingDigits [
	"Answer a copy without digits and white space at the end."

	^ self trimRight: [ :each | each isDigit or: [ each isSeparator ] ]
]

{ #category : 'fitting' }
String >> contractTo: width [
	"Answer the string shortened to width by an ellipsis in the middle."
	"('abcdefghij' contractTo: 7) >>> 'ab...ij'"

	| head |
	self size <= width ifTrue: [ ^ self ].
	width < 5 ifTrue: [ ^ self first: width ].
	head := width // 2 - 1.
	^ (self first: head) , '...' , (self last: width - head - 3)
]

{ #category : 'fitting' }
String >> padLeftTo: width [
	"Answer the string with spaces before it up to width."

	^ self padLeftTo: width with: Character space
]

{ #category : 'fitting' }
String >> padLeftTo: width with: aCharacter [
	"Answer the string with aCharacter before it up to width."
	"('7' padLeftTo: 3 with: $0) >>> '007'"

	^ self forceTo: (width max: self size) paddingStartWith: aCharacter
]

{ #category : 'fitting' }
String >> padRightTo: width [
	"Answer the string with spaces after it up to width."

	^ self padRightTo: width with: Character space
]

{ #category : 'fitting' }
String >> padRightTo: width with: aCharacter [
	"Answer the string with aCharacter after it up to width."

	^ self forceTo: (width max: self size) paddingWith: aCharacter
]

{ #category : 'fitting' }
String >> truncateTo: width [
	"Answer the first width characters, or the string if it is no longer than that."

	^ self truncatedToSize: width
]

{ #category : 'fitting' }
String >> truncateWithElipsisTo: width [
	"Answer the string shortened to width by an ellipsis at the end."

	^ self size > width ifTrue: [ (self first: (width - 3 max: 0)) , '...' ] ifFalse: [ self ]
]

{ #category : 'replacing' }
String >> asHTMLString [
	"Answer a copy with the characters that are special in HTML escaped."
	"'a<b' asHTMLString >>> 'a&lt;b'"

	^ self flatCollect: [ :each | #('&amp;' '&lt;' '&gt;' '&quot;') at: ('&<>"' indexOf: each) ifAbsent: [ each asString ] ]
]

{ #category : 'replacing' }
String >> copyReplaceAll: old with: new asTokens: aBoolean [
	"Answer a copy with old replaced by new, only where it is a whole word if aBoolean says so."

	| isBoundary |
	aBoolean ifFalse: [ ^ self copyReplaceAll: old with: new ].
	isBoundary := [ :index | (self at: index ifAbsent: [ Character space ]) tokenish not ].
	^ self copyReplaceAll: old with: new where: [ :index | (isBoundary value: index - 1) and: [ isBoundary value: index + old size ] ]
]

{ #category : 'replacing' }
String >> copyReplaceTokens: old with: new [
	"Answer a copy with each whole word old replaced by new."

	^ self copyReplaceAll: old with: new asTokens: true
]

{ #category : 'replacing' }
String >> copyUpToSubstring: aString [
	"Answer the characters before the first occurrence of aString, or all if there is none."

	aString isEmpty ifTrue: [ ^ self copyEmpty ].
	^ self first: (self indexOfSubCollection: aString startingAt: 1 ifAbsent: self size + 1) - 1
]

{ #category : 'replacing' }
String >> escapeCharacter: aCharacter [
	"Answer the string with each aCharacter doubled."

	(self includes: aCharacter) ifFalse: [ ^ self ].
	^ self copyReplaceAll: aCharacter asString with: (String with: aCharacter with: aCharacter)
]

{ #category : 'replacing' }
String >> onlyLetters [
	"Answer the letters alone."

	^ self select: #isLetter
]

{ #category : 'replacing' }
String >> repeat: count [
	"Answer the string count times over."
	"('ab' repeat: 2) >>> 'abab'"

	count < 0 ifTrue: [ ^ self error: 'A string cannot be repeated a negative number of times' ].
	^ String new: self size * count streamContents: [ :out | count timesRepeat: [ out nextPutAll: self ] ]
]

{ #category : 'replacing' }
String >> surroundedBy: aString [
	"Answer the string with aString before and after it."

	^ aString asString , self , aString asString
]

{ #category : 'replacing' }
String >> surroundedBySingleQuotes [
	"Answer the string between single quotes, without doubling those inside."

	^ self surroundedBy: ''''
]

{ #category : 'replacing' }
String >> translateFrom: start to: stop table: table [
	"Replace each character from start to stop with the entry of table at its code point plus one."

	start to: stop do: [ :i | self at: i put: (table at: (self at: i) codePoint + 1 ifAbsent: [ self at: i ]) asCharacter ]
]

{ #category : 'replacing' }
String >> translateWith: table [
	"Replace each character with the entry of table at its code point plus one."

	self translateFrom: 1 to: self size table: table
]

{ #category : 'replacing' }
String >> translated [
	"Answer the receiver; there are no translations."

	^ self
]

{ #category : 'replacing' }
String >> unescapeCharacter: aCharacter [
	"Answer the string with each doubled aCharacter made single, and each single one dropped."

	| input |
	input := self readStream.
	^ String streamContents: [ :out | input do: [ :each | (each ~= aCharacter or: [ input peekFor: each ]) ifTrue: [ out nextPut: each ] ] ]
]

{ #category : 'private' }
String >> withFirstCharacter: aBlock [

	| result |
	result := self changeableCopy.
	result ifNotEmpty: [ result at: 1 put: (aBlock value: self first) ].
	^ result
]
