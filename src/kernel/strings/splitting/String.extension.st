Extension { #name : 'String' }

{ #category : 'splitting' }
String >> findBetweenSubstrings: delimiters [
	"Answer the pieces between delimiters, which are strings or characters."

	| pieces start stop |
	pieces := OrderedCollection new.
	stop := 1.
	[ (start := self skipAnySubstring: delimiters startingAt: stop) <= self size ] whileTrue: [
		stop := self findAnySubstring: delimiters startingAt: start.
		pieces add: (self copyFrom: start to: stop - 1) ].
	^ pieces
]

{ #category : 'splitting' }
String >> findTokens: delimiters [
	"Answer an OrderedCollection of the non-empty pieces between any of the delimiter characters."
	"('a, b' findTokens: ', ') asArray >>> #('a' 'b')"

	| characters |
	characters := self charactersIn: delimiters.
	^ self tokensBetween: [ :each | characters includes: each ]
]

{ #category : 'splitting' }
String >> findTokens: delimiters escapedBy: quotes [
	"Answer the pieces between delimiters, empty ones too; between quotes, delimiters are ordinary and a doubled quote is one."

	| separators openers input tokens token |
	separators := self charactersIn: delimiters.
	openers := self charactersIn: quotes.
	input := self readStream.
	tokens := OrderedCollection new.
	token := '' writeStream.
	input do: [ :each |
		(openers includes: each)
			ifTrue: [ token nextPutAll: (input skip: -1; nextDelimited: each) ]
			ifFalse: [
				(separators includes: each)
					ifTrue: [ tokens add: token contents. token reset ]
					ifFalse: [ token nextPut: each ] ] ].
	token position > 0 ifTrue: [ tokens add: token contents ].
	^ tokens
]

{ #category : 'splitting' }
String >> findTokens: delimiters includes: aString [
	"Answer the first piece between delimiters that contains aString, or nil."

	^ (self findTokens: delimiters) detect: [ :token | token includesSubstring: aString ] ifNone: nil
]

{ #category : 'splitting' }
String >> findTokens: delimiters keep: keepers [
	"Answer the pieces between delimiters, with each delimiter that is in keepers as a piece of its own."

	| pieces |
	pieces := self asString piecesCutWhere: [ :a :b | (delimiters includes: a) or: [ delimiters includes: b ] ].
	^ pieces reject: [ :piece | (delimiters includes: piece first) and: [ (keepers includes: piece first) not ] ]
]

{ #category : 'splitting' }
String >> join: pieces [
	"Answer the pieces as one string, with this one between each two."
	"(', ' join: #(4 'b')) >>> '4, b'"

	^ String streamContents: [ :out | pieces do: [ :each | out nextPutAll: each asString ] separatedBy: [ out nextPutAll: self ] ]
]

{ #category : 'splitting' }
String >> substrings [
	"Answer an Array of the words between white space."
	"' a b ' substrings >>> #('a' 'b')"

	^ (self tokensBetween: [ :each | each isSeparator ]) asArray
]

{ #category : 'splitting' }
String >> substrings: delimiters [
	"Answer an Array of the non-empty pieces between any of the delimiter characters."
	"('a,b;c' substrings: ',;') >>> #('a' 'b' 'c')"

	^ (self findTokens: delimiters) asArray
]

{ #category : 'lines' }
String >> lineCorrespondingToIndex: index [
	"Answer the line that contains index, or an empty string if none does."

	self lineIndicesDo: [ :start :stop :end | index <= end ifTrue: [ ^ self copyFrom: start to: stop ] ].
	^ ''
]

{ #category : 'lines' }
String >> lineCount [
	"Answer the number of lines."

	^ self lines size
]

{ #category : 'lines' }
String >> lineIndicesDo: aBlock [
	"Evaluate aBlock for each line with its first index, its last without the line end, and its last with it."

	| start |
	start := 1.
	[ start <= self size ] whileTrue: [
		| break end |
		break := start.
		[ break > self size or: [ (self at: break) == Character cr or: [ (self at: break) == Character lf ] ] ] whileFalse: [ break := break + 1 ].
		end := break min: self size.
		(break < self size and: [ (self at: break) == Character cr and: [ (self at: break + 1) == Character lf ] ]) ifTrue: [ end := end + 1 ].
		aBlock value: start value: break - 1 value: end.
		start := end + 1 ]
]

{ #category : 'lines' }
String >> lineNumber: number [
	"Answer the line with that number, or nil."

	^ self lines at: number ifAbsent: nil
]

{ #category : 'lines' }
String >> lineNumberCorrespondingToIndex: index [
	"Answer the number of the line that contains index."

	| number |
	number := 0.
	self lineIndicesDo: [ :start :stop :end |
		number := number + 1.
		index <= end ifTrue: [ ^ number ] ].
	^ number
]

{ #category : 'lines' }
String >> lines [
	"Answer an Array of the lines, which CR, LF or CRLF end."
	"('a' , String lf , 'b') lines >>> #('a' 'b')"

	^ Array streamContents: [ :out | self linesDo: [ :line | out nextPut: line ] ]
]

{ #category : 'lines' }
String >> linesDo: aBlock [
	"Evaluate aBlock with each line, without its line end."

	self lineIndicesDo: [ :start :stop :end | aBlock value: (self copyFrom: start to: stop) ]
]

{ #category : 'lines' }
String >> trimLineSpaces [
	"Answer the lines without their trailing white space."

	^ String cr join: (self lines collect: #trimRight)
]

{ #category : 'lines' }
String >> withCRs [
	"Answer a copy with a line break for each backslash."

	^ self asString copy replaceAll: $\ with: Character cr
]

{ #category : 'lines' }
String >> withInternalLineEndings [
	"Answer a copy whose lines end in CR."

	^ self withLineEndings: String cr
]

{ #category : 'lines' }
String >> withInternetLineEndings [
	"Answer a copy whose lines end in CRLF."

	^ self withLineEndings: String crlf
]

{ #category : 'lines' }
String >> withLineEndings: ending [
	"Answer a copy in which every CR, LF or CRLF is ending."

	^ String new: self size streamContents: [ :out |
		self lineIndicesDo: [ :start :stop :end |
			out next: stop - start + 1 putAll: self startingAt: start.
			end > stop ifTrue: [ out nextPutAll: ending ] ] ]
]

{ #category : 'lines' }
String >> withNoLineLongerThan: width [
	"Answer a copy with lines broken at white space, or within a word that is too long."

	(width isNumber and: [ width >= 1 ]) ifFalse: [ ^ self error: 'too narrow' ].
	^ String cr join: (self lines flatCollect: [ :line | line piecesNoLongerThan: width ])
]

{ #category : 'lines' }
String >> withUnixLineEndings [
	"Answer a copy whose lines end in LF."

	^ self withLineEndings: String lf
]

{ #category : 'lines' }
String >> withoutTrailingNewlines [
	"Answer a copy without line ends at the end."

	^ self trimRight: [ :each | String crlf includes: each ]
]

{ #category : 'private' }
String >> charactersIn: specification [

	specification ifNil: [ ^ '' ].
	^ specification isCharacter ifTrue: [ specification asString ] ifFalse: [ specification ]
]

{ #category : 'private' }
String >> piecesNoLongerThan: width [

	| pieces start |
	pieces := OrderedCollection new.
	start := 1.
	[ self size - start >= width ] whileTrue: [
		| gap |
		gap := (start + width to: start by: -1) detect: [ :i | (self at: i) isSeparator ] ifNone: nil.
		pieces add: (self copyFrom: start to: (gap ifNil: [ start + width ]) - 1).
		start := gap ifNil: [ start + width ] ifNotNil: [ gap + 1 ] ].
	^ pieces add: (self allButFirst: start - 1); yourself
]

{ #category : 'private' }
String >> tokensBetween: delimiterBlock [

	| tokens start |
	tokens := OrderedCollection new.
	start := 1.
	1 to: self size + 1 do: [ :i |
		(i > self size or: [ delimiterBlock value: (self at: i) ]) ifTrue: [
			start < i ifTrue: [ tokens addLast: (self copyFrom: start to: i - 1) ].
			start := i + 1 ] ].
	^ tokens
]
