Extension { #name : 'String' }

{ #category : 'searching' }
String class >> findFirstInString: aString inSet: byteMap startingAt: start [
	"Answer the first index from start on whose character has a non-zero entry in byteMap, or 0."

	^ aString findFirst: [ :each | (byteMap at: each codePoint + 1 ifAbsent: 0) ~= 0 ] startingAt: start
]

{ #category : 'searching' }
String >> allRangesOfSubstring: aString [
	"Answer an interval for each occurrence of aString."
	"('banana' allRangesOfSubstring: 'na') >>> { 3 to: 4. 5 to: 6 }"

	^ Array streamContents: [ :out |
		| found |
		found := 0.
		[ (found := self findString: aString startingAt: found + 1) > 0 ] whileTrue: [ out nextPut: (found to: found + aString size - 1) ] ]
]

{ #category : 'searching' }
String >> charactersExactlyMatching: aString [
	"Answer the length of the prefix shared with aString."

	| limit |
	limit := self size min: aString size.
	^ ((1 to: limit) detect: [ :i | (self at: i) ~= (aString at: i) ] ifNone: [ limit + 1 ]) - 1
]

{ #category : 'searching' }
String >> findAnySubstring: candidates startingAt: start [
	"Answer where the earliest of candidates, strings or characters, occurs from start on, or size + 1."

	^ candidates inject: self size + 1 into: [ :earliest :each |
		earliest min: (self indexOfSubCollection: each asString startingAt: start ifAbsent: earliest) ]
]

{ #category : 'searching' }
String >> findClosing: closer startingAt: start [
	"Answer the index of the closer that balances the opening character at start, or 0."
	"('(a(b))c' findClosing: $) startingAt: 1) >>> 6"

	| opener depth |
	opener := self at: start ifAbsent: [ ^ 0 ].
	depth := 1.
	^ self
		findFirst: [ :each |
			each = closer ifTrue: [ depth := depth - 1 ] ifFalse: [ each = opener ifTrue: [ depth := depth + 1 ] ].
			depth = 0 ]
		startingAt: start + 1
]

{ #category : 'searching' }
String >> findDelimiters: delimiters startingAt: start [
	"Answer the index of the first of delimiters from start on, or size + 1."

	^ self indexOfAnyOf: delimiters startingAt: start ifAbsent: self size + 1
]

{ #category : 'searching' }
String >> findLastOccurrenceOfString: aString startingAt: start [
	"Answer where aString last occurs from start on, or 0."

	aString isEmpty ifTrue: [ ^ 0 ].
	self size - aString size + 1 to: start by: -1 do: [ :i | (self has: aString at: i) ifTrue: [ ^ i ] ].
	^ 0
]

{ #category : 'searching' }
String >> findString: aString [
	"Answer where aString first occurs, or 0."
	"('banana' findString: 'na') >>> 3"

	^ self indexOfSubCollection: aString startingAt: 1
]

{ #category : 'searching' }
String >> findString: aString startingAt: start [
	"Answer where aString first occurs from start on, or 0."

	^ self indexOfSubCollection: aString startingAt: start
]

{ #category : 'searching' }
String >> findString: aString startingAt: start caseSensitive: aBoolean [
	"Answer where aString first occurs from start on, or 0, heeding case or not."

	^ (self foldedUnless: aBoolean) findString: (aString foldedUnless: aBoolean) startingAt: start
]

{ #category : 'searching' }
String >> findWordStart: aString startingAt: start [
	"Answer where aString first begins a word from start on, ignoring case, or 0."

	| found |
	found := start - 1.
	[ (found := self findString: aString startingAt: found + 1 caseSensitive: false) > 1 and: [ (self at: found - 1) isAlphaNumeric ] ] whileTrue.
	^ found
]

{ #category : 'searching' }
String >> howManyMatch: aString [
	"Answer at how many indexes both strings have the same character."

	^ (1 to: (self size min: aString size)) count: [ :i | (self at: i) = (aString at: i) ]
]

{ #category : 'searching' }
String >> indexOf: aCharacter startingAt: start [
	"Answer the first index of aCharacter from start on, or 0."

	<primitive: 'stringIndexOf'>
	^ super indexOf: aCharacter startingAt: (start max: 1)
]

{ #category : 'searching' }
String >> indexOfFirstUppercaseCharacter [
	"Answer the index of the first upper-case letter, or 0."

	^ self findFirst: #isUppercase
]

{ #category : 'searching' }
String >> indexOfSubCollection: aSequence startingAt: start [
	"Answer where aSequence first occurs from start on, or 0; an empty one occurs nowhere."

	<primitive: 'stringFind'>
	^ super indexOfSubCollection: aSequence startingAt: start
]

{ #category : 'searching' }
String >> indexOfWideCharacterFrom: start to: stop [
	"Answer the first index from start to stop of a character above 255, or 0."

	^ (start to: stop) detect: [ :i | (self at: i) codePoint > 255 ] ifNone: 0
]

{ #category : 'searching' }
String >> lastSpacePosition [
	"Answer the index of the last space, or 0."

	^ self lastIndexOf: Character space
]

{ #category : 'searching' }
String >> skipAnySubstring: candidates startingAt: start [
	"Answer the first index from start on at which none of candidates, strings or characters, begins."

	| index |
	index := start.
	[
		index := index + (candidates detect: [ :each | each asString notEmpty and: [ self has: each asString at: index ] ] ifNone: [ ^ index ]) asString size ] repeat
]

{ #category : 'searching' }
String >> skipDelimiters: delimiters startingAt: start [
	"Answer the index of the first character from start on that is not one of delimiters, or size + 1."

	^ self found: (self findFirst: [ :each | (delimiters includes: each) not ] startingAt: start) ifAbsent: self size + 1
]

{ #category : 'searching' }
String >> wordBefore: index [
	"Answer the letters, digits and colons that end at index."

	| end |
	end := (index min: self size) max: 0.
	^ self copyFrom: (self findLast: [ :each | each tokenish not ] startingAt: end) + 1 to: end
]

{ #category : 'testing' }
String >> beginsWith: aString caseSensitive: aBoolean [
	"Answer whether this begins with aString, heeding case or not."

	^ (self foldedUnless: aBoolean) beginsWith: (aString foldedUnless: aBoolean)
]

{ #category : 'testing' }
String >> endsWith: aString caseSensitive: aBoolean [
	"Answer whether this ends with aString, heeding case or not."

	^ (self foldedUnless: aBoolean) endsWith: (aString foldedUnless: aBoolean)
]

{ #category : 'testing' }
String >> endsWithAColon [
	"Answer whether the last character is a colon."

	^ self endsWith: ':'
]

{ #category : 'testing' }
String >> endsWithDigit [
	"Answer whether the last character is a digit."

	^ self notEmpty and: [ self last isDigit ]
]

{ #category : 'testing' }
String >> includesSubstring: aString [
	"Answer whether aString occurs here; the empty string always does."
	"('banana' includesSubstring: 'nan') >>> true"

	^ aString isEmpty or: [ (self findString: aString) > 0 ]
]

{ #category : 'testing' }
String >> includesSubstring: aString at: index [
	"Answer whether aString occurs at index."

	^ self has: aString at: index
]

{ #category : 'testing' }
String >> includesSubstring: aString caseSensitive: aBoolean [
	"Answer whether aString occurs here, heeding case or not; the empty string never does."

	^ (self findString: aString startingAt: 1 caseSensitive: aBoolean) > 0
]

{ #category : 'testing' }
String >> occursInWithEmpty: prefix caseSensitive: aBoolean [
	"Answer whether this begins with prefix, heeding case or not."

	^ self beginsWith: prefix caseSensitive: aBoolean
]

{ #category : 'testing' }
String >> startsWithDigit [
	"Answer whether the first character is a digit."

	^ self notEmpty and: [ self first isDigit ]
]

{ #category : 'matching' }
String >> alike: aString [
	"Answer the lengths of the shared prefix and suffix, ignoring case, plus 1 if the sizes are about the same."

	| mine other |
	mine := self asLowercase.
	other := aString asLowercase.
	^ (mine charactersExactlyMatching: other) + (mine reversed charactersExactlyMatching: other reversed) + ((mine size - other size) abs <= 1) asBit
]

{ #category : 'matching' }
String >> match: aString [
	"Answer whether aString fits this pattern, where * is any characters and # is one, ignoring case."
	"('b*n#' match: 'Banana') >>> true"

	^ self startingAt: 1 match: aString startingAt: 1
]

{ #category : 'matching' }
String >> startingAt: patternStart match: aString startingAt: textStart [
	"Answer whether aString from textStart on fits this pattern from patternStart on."

	| here there lastStar retryAt |
	here := patternStart.
	there := textStart.
	[ there <= aString size ] whileTrue: [
		| wanted |
		wanted := self at: here ifAbsent: nil.
		wanted = $*
			ifTrue: [
				lastStar := here.
				retryAt := there ]
			ifFalse: [
				(wanted notNil and: [ wanted = $# or: [ wanted asLowercase = (aString at: there) asLowercase ] ])
					ifTrue: [ there := there + 1 ]
					ifFalse: [
						here := lastStar ifNil: [ ^ false ].
						there := retryAt := retryAt + 1 ] ].
		here := here + 1 ].
	^ (self skipDelimiters: '*' startingAt: here) > self size
]

{ #category : 'matching' }
String >> correctAgainst: words [
	"Answer up to ten of words that this could be a misspelling of, the most alike first."

	| scored |
	scored := words asArray reversed collect: [ :word | word -> (word alike: self) ] thenSelect: [ :each | each value >= (self size // 2 min: 3) ].
	^ ((scored sorted: #value descending) takeFirst: 10) collect: #key as: OrderedCollection
]

{ #category : 'private' }
String >> foldedUnless: caseSensitive [

	^ caseSensitive ifTrue: [ self ] ifFalse: [ self asLowercase ]
]
