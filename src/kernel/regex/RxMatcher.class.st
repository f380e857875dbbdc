"
I match a regular expression against strings and streams, and remember the last match.

The syntax: . * + ? {n,m} | ( ) [a-z] [^a-z] [[:alpha:]] ^ $, the classes \w \d \s and their capitals, the edges \b \B \< \>, the characters \t \n \r \f \e, look-around with (?= (?! (?<= (?<!, and :isVowel: or :^isVowel: for any test that characters understand. ^ and $ match at every line. Of several alternatives, the longest wins.
"
Class {
	#name : 'RxMatcher',
	#superclass : 'Object',
	#instVars : [ 'regex', 'ignoreCase', 'subject', 'bounds', 'origin' ],
	#package : 'Kernel'
}

{ #category : 'instance creation' }
RxMatcher class >> forString: pattern [
	"Answer a matcher for pattern."

	^ self forString: pattern ignoreCase: false
]

{ #category : 'instance creation' }
RxMatcher class >> forString: pattern ignoreCase: aBoolean [
	"Answer a matcher for pattern that may take capitals and small letters as the same."

	^ self for: (RxParser parse: pattern) ignoreCase: aBoolean
]

{ #category : 'instance creation' }
RxMatcher class >> for: aRegex [
	"Answer a matcher for an expression that RxParser has checked."

	^ self for: aRegex ignoreCase: false
]

{ #category : 'instance creation' }
RxMatcher class >> for: aRegex ignoreCase: aBoolean [
	"Answer a matcher for an expression that RxParser has checked."

	^ self new initialize: aRegex ignoreCase: aBoolean
]

{ #category : 'matching' }
RxMatcher >> matches: aString [
	"Answer whether the whole of aString matches."
	"('\d+' asRegex matches: '2024') >>> true"

	^ self try: #whole on: aString
]

{ #category : 'matching' }
RxMatcher >> matchesPrefix: aString [
	"Answer whether aString starts with a match."

	^ self try: #prefix on: aString
]

{ #category : 'matching' }
RxMatcher >> search: aString [
	"Answer whether there is a match anywhere in aString."

	^ self try: #first on: aString
]

{ #category : 'matching' }
RxMatcher >> matchesStream: aStream [
	"Answer whether the rest of aStream matches."

	^ self try: #whole onStream: aStream
]

{ #category : 'matching' }
RxMatcher >> matchesStreamPrefix: aStream [
	"Answer whether a match comes next on aStream, and read past it."

	^ self try: #prefix onStream: aStream
]

{ #category : 'matching' }
RxMatcher >> searchStream: aStream [
	"Answer whether there is a match in the rest of aStream, and read past it."

	^ (self try: #first onStream: aStream) or: [ aStream setToEnd. false ]
]

{ #category : 'last match' }
RxMatcher >> lastResult [
	"Answer whether the last attempt found a match."

	^ bounds notNil
]

{ #category : 'last match' }
RxMatcher >> position [
	"Answer how many characters lie before the end of the last match."

	^ origin + bounds second
]

{ #category : 'last match' }
RxMatcher >> supportsSubexpressions [
	"Answer true: groups are always recorded."

	^ true
]

{ #category : 'last match' }
RxMatcher >> subexpressionCount [
	"Answer the number of groups, plus one for the whole match."

	^ regex groupCount + 1
]

{ #category : 'last match' }
RxMatcher >> subexpression: index [
	"Answer what a group matched last, or nil. The whole match is 1, and later alternatives count before earlier ones."
	"('(\w+)@(\w+)' asRegex search: 'to ada@home'; subexpression: 3) >>> 'home'"
	"('(a)|(b)(c)' asRegex matches: 'a'; subexpression: 4) >>> 'a'"

	| place start |
	bounds ifNil: [ ^ nil ].
	place := regex placeOfSubexpression: index.
	start := (bounds at: place * 2 - 1) ifNil: [ ^ nil ].
	^ subject copyFrom: start + 1 to: (bounds at: place * 2)
]

{ #category : 'last match' }
RxMatcher >> subexpressions: index [
	"Answer every text that a group matched, which is several if it repeats."
	"('(\d+,?)+' asRegex matches: '1,22'; subexpressions: 2) >>> #('1,' '22')"

	^ (self spansOf: (regex placeOfSubexpression: index)) collect: [ :span | subject copyFrom: span first + 1 to: span second ]
]

{ #category : 'last match' }
RxMatcher >> subBeginning: index [
	"Answer, for every text that a group matched, how many characters lie before it."

	^ (self spansOf: (regex placeOfSubexpression: index)) collect: [ :span | origin + span first ]
]

{ #category : 'last match' }
RxMatcher >> subEnd: index [
	"Answer, for every text that a group matched, the index of its last character."

	^ (self spansOf: (regex placeOfSubexpression: index)) collect: [ :span | origin + span second ]
]

{ #category : 'enumerating' }
RxMatcher >> matchesIn: aString [
	"Answer the text of every match."
	"('\d+' asRegex matchesIn: '3 of 12') asArray >>> #('3' '12')"

	^ self matchesIn: aString collect: [ :each | each ]
]

{ #category : 'enumerating' }
RxMatcher >> matchesIn: aString collect: aBlock [
	"Answer the values of aBlock for the text of every match."

	| results |
	results := OrderedCollection new.
	self matchesIn: aString do: [ :each | results add: (aBlock value: each) ].
	^ results
]

{ #category : 'enumerating' }
RxMatcher >> matchesIn: aString do: aBlock [
	"Evaluate aBlock with the text of every match, which is the last match meanwhile."

	self in: aString spansDo: [ :before :last | aBlock value: (self subexpression: 1) ]
]

{ #category : 'enumerating' }
RxMatcher >> matchingRangesIn: aString [
	"Answer the interval of indices of every match."

	| ranges |
	ranges := OrderedCollection new.
	self in: aString spansDo: [ :before :last | ranges add: (before + 1 to: last) ].
	^ ranges
]

{ #category : 'enumerating' }
RxMatcher >> matchesOnStream: aStream [
	"Answer the text of every match in the rest of aStream."

	^ self matchesIn: aStream upToEnd
]

{ #category : 'enumerating' }
RxMatcher >> matchesOnStream: aStream collect: aBlock [
	"Answer the values of aBlock for every match in the rest of aStream."

	^ self matchesIn: aStream upToEnd collect: aBlock
]

{ #category : 'enumerating' }
RxMatcher >> matchesOnStream: aStream do: aBlock [
	"Evaluate aBlock with every match in the rest of aStream."

	self matchesIn: aStream upToEnd do: aBlock
]

{ #category : 'replacing' }
RxMatcher >> copy: aString replacingMatchesWith: replacement [
	"Answer aString with every match replaced."

	^ self copy: aString translatingMatchesUsing: [ :each | replacement ]
]

{ #category : 'replacing' }
RxMatcher >> copy: aString translatingMatchesUsing: aBlock [
	"Answer aString with every match replaced by the value of aBlock for it."

	^ String streamContents: [ :out | self copyStream: aString readStream to: out translatingMatchesUsing: aBlock ]
]

{ #category : 'replacing' }
RxMatcher >> copyStream: aStream to: out replacingMatchesWith: replacement [
	"Copy the rest of aStream to out with every match replaced."

	self copyStream: aStream to: out translatingMatchesUsing: [ :each | replacement ]
]

{ #category : 'replacing' }
RxMatcher >> copyStream: aStream to: out translatingMatchesUsing: aBlock [
	"Copy the rest of aStream to out with every match replaced by the value of aBlock for it."

	| text copied |
	text := aStream upToEnd.
	copied := 0.
	self in: text spansDo: [ :before :last |
		out nextPutAll: (text copyFrom: copied + 1 to: before); nextPutAll: (aBlock value: (self subexpression: 1)).
		copied := last ].
	out nextPutAll: (text allButFirst: copied)
]

{ #category : 'splitting' }
RxMatcher >> split: aString [
	"Answer the pieces of aString between the matches."
	"(', *' asRegex split: 'a,b,  c') asArray >>> #('a' 'b' 'c')"

	| pieces |
	pieces := OrderedCollection new.
	self split: aString do: [ :each | pieces add: each ].
	^ pieces
]

{ #category : 'splitting' }
RxMatcher >> split: aString do: aBlock [
	"Evaluate aBlock with each piece of aString between the matches."

	self split: aString indicesDo: [ :first :last | aBlock value: (aString copyFrom: first to: last) ]
]

{ #category : 'splitting' }
RxMatcher >> split: aString indicesDo: aBlock [
	"Evaluate aBlock with the first and last index of each piece of aString between the matches."

	| consumed |
	consumed := 0.
	self in: aString spansDo: [ :before :last |
		self assert: [ last > consumed ] description: 'Regex cannot match null string'.
		aBlock value: consumed + 1 value: before.
		consumed := last ].
	aBlock value: consumed + 1 value: aString size
]

{ #category : 'private' }
RxMatcher >> initialize: aRegex ignoreCase: aBoolean [

	regex := aRegex.
	ignoreCase := aBoolean
]

{ #category : 'private' }
RxMatcher >> try: scope on: aString [

	| found |
	found := self find: scope in: aString.
	subject := aString.
	origin := 0.
	bounds := found isEmpty ifFalse: [ found first ].
	^ bounds notNil
]

{ #category : 'private' }
RxMatcher >> try: scope onStream: aStream [

	| start |
	start := aStream position.
	self try: scope on: aStream upToEnd.
	origin := start.
	aStream position: (bounds ifNil: [ start ] ifNotNil: [ self position ]).
	^ bounds notNil
]

{ #category : 'private' }
RxMatcher >> in: aString spansDo: aBlock [

	(self find: #all in: aString) do: [ :each |
		subject := aString.
		origin := 0.
		bounds := each.
		aBlock value: each first value: each second ]
]

{ #category : 'private' }
RxMatcher >> find: scope in: aString [

	| found |
	found := self run: regex source ignoringCase: ignoreCase members: (regex predicateMembersFor: aString) scope: scope on: aString.
	^ found isString ifTrue: [ RegexMatchingError signal: found ] ifFalse: [ found ]
]

{ #category : 'private' }
RxMatcher >> run: pattern ignoringCase: aBoolean members: members scope: scope on: aString [
	"Answer, for each match, the offsets at which it and its groups start and end; or the reason for giving up."

	<primitive: 'regexFind'>
	^ RegexMatchingError signal: 'A regular expression matches strings, not ' , aString printString
]

{ #category : 'private' }
RxMatcher >> spansOf: index [

	| repeat |
	bounds ifNil: [ ^ #() ].
	repeat := index = 1 ifTrue: [ 0 ] ifFalse: [ regex outermostRepeatAround: index - 1 ].
	repeat > 0 ifTrue: [ (self spansOf: index inRoundsOf: repeat) ifNotEmpty: [ :spans | ^ spans ] ].
	^ (bounds at: index * 2 - 1) ifNil: [ #() ] ifNotNil: [ :start | { { start. bounds at: index * 2 } } ]
]

{ #category : 'private' }
RxMatcher >> spansOf: index inRoundsOf: repeat [
	"The engine keeps a group's last round only, so find the stretch of all rounds and peel them off its front."

	| stretch group inner spans |
	stretch := self span: repeat + 1 of: (regex sourceEnclosingRepeat: repeat) within: (bounds first: 2).
	group := regex sourceOfGroup: repeat.
	inner := self class forString: group ignoreCase: ignoreCase.
	spans := OrderedCollection new.
	[ stretch notNil and: [ stretch first < stretch second ] ] whileTrue: [ | round |
		round := (self span: 2 of: group , group , '*' within: stretch) ifNil: [ ^ #() ].
		inner matches: (subject copyFrom: round first + 1 to: round second).
		(inner spansOf: index - repeat + 1) do: [ :span | spans add: span + round first ].
		stretch := { round second. stretch second } ].
	^ spans asArray
]

{ #category : 'private' }
RxMatcher >> span: index of: pattern within: span [

	| matcher |
	matcher := self class forString: pattern ignoreCase: ignoreCase.
	matcher matches: (subject copyFrom: span first + 1 to: span second).
	^ (matcher spansOf: index) ifEmpty: [ nil ] ifNotEmpty: [ :spans | spans last + span first ]
]
