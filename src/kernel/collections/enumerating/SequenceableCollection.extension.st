Extension { #name : 'SequenceableCollection' }

{ #category : 'enumerating' }
SequenceableCollection >> allButFirstDo: aBlock [
	"Evaluate aBlock with each element after the first."

	self from: 2 to: self size do: aBlock
]

{ #category : 'enumerating' }
SequenceableCollection >> allButLastDo: aBlock [
	"Evaluate aBlock with each element before the last."

	self from: 1 to: self size - 1 do: aBlock
]

{ #category : 'enumerating' }
SequenceableCollection >> collect: aBlock [
	"Answer a like collection of what aBlock answers for each element."
	"(#(4 5) collect: [ :each | each * 2 ]) >>> #(8 10)"

	| mapped |
	mapped := self resultOfSize: self size.
	1 to: self size do: [ :i | mapped at: i put: (aBlock value: (self at: i)) ].
	^ mapped
]

{ #category : 'enumerating' }
SequenceableCollection >> collect: aBlock from: start to: stop [
	"Answer what aBlock answers for each element from start to stop."

	^ self resultOfSize: stop - start + 1 by: [ :position | aBlock value: (self at: start + position - 1) ]
]

{ #category : 'enumerating' }
SequenceableCollection >> collectWithIndex: aBlock [
	"Answer what aBlock answers for each element and its index."

	^ self withIndexCollect: aBlock
]

{ #category : 'enumerating' }
SequenceableCollection >> do: aBlock [
	"Evaluate aBlock with each element, first to last."

	1 to: self size do: [ :i | aBlock value: (self at: i) ]
]

{ #category : 'enumerating' }
SequenceableCollection >> flatCollect: aBlock [
	"Answer a like collection of all the elements of the collections that aBlock answers."
	"(#(4 5) flatCollect: [ :each | { each. 0 } ]) >>> #(4 0 5 0)"

	^ self flatCollect: aBlock as: (self resultOfSize: 0) class
]

{ #category : 'enumerating' }
SequenceableCollection >> from: start to: stop do: aBlock [
	"Evaluate aBlock with each element from start to stop."

	start to: stop do: [ :i | aBlock value: (self at: i) ]
]

{ #category : 'enumerating' }
SequenceableCollection >> keysAndValuesDo: aBlock [
	"Evaluate aBlock with each index and its element."

	1 to: self size do: [ :i | aBlock value: i value: (self at: i) ]
]

{ #category : 'enumerating' }
SequenceableCollection >> reduce: aBlock [
	"Combine the elements from the left with aBlock; there must be at least one."
	"(#(9 4 1) reduce: [ :a :b | a - b ]) >>> 4"

	^ self reduceLeft: aBlock
]

{ #category : 'enumerating' }
SequenceableCollection >> reduceLeft: aBlock [
	"Combine the elements from the left; aBlock takes the result so far and one or more elements."

	| taken result |
	self emptyCheck.
	result := self first.
	(aBlock isSymbol or: [ aBlock numArgs = 2 ]) ifTrue: [
		self allButFirstDo: [ :each | result := aBlock value: result value: each ].
		^ result ].
	taken := aBlock numArgs - 1.
	(taken > 0 and: [ self size - 1 \\ taken = 0 ]) ifFalse: [
		^ self error: 'Collection size and block argument count do not match.' ].
	self asArray allButFirst groupsOf: taken atATimeDo: [ :group | result := aBlock valueWithArguments: { result } , group ].
	^ result
]

{ #category : 'enumerating' }
SequenceableCollection >> reduceRight: aBlock [
	"Combine the elements from the right; aBlock takes one or more elements and the result so far."
	"(#(9 4 1) reduceRight: [ :a :b | a - b ]) >>> 6"

	| taken result |
	self emptyCheck.
	taken := aBlock numArgs - 1.
	(taken > 0 and: [ self size - 1 \\ taken = 0 ]) ifFalse: [
		^ self error: 'Collection size and block argument count do not match.' ].
	result := self last.
	self size - taken to: 1 by: taken negated do: [ :start |
		result := aBlock valueWithArguments: ((self copyFrom: start to: start + taken - 1) asArray copyWith: result) ].
	^ result
]

{ #category : 'enumerating' }
SequenceableCollection >> reverseDo: aBlock [
	"Evaluate aBlock with each element, last to first."

	self size to: 1 by: -1 do: [ :i | aBlock value: (self at: i) ]
]

{ #category : 'enumerating' }
SequenceableCollection >> reverseWith: aCollection do: aBlock [
	"Evaluate aBlock with the matching elements of both collections, last to first."

	self size = aCollection size ifFalse: [ ^ self errorSizeMismatch ].
	self reverseWithIndexDo: [ :each :i | aBlock value: each value: (aCollection at: i) ]
]

{ #category : 'enumerating' }
SequenceableCollection >> reverseWithIndexDo: aBlock [
	"Evaluate aBlock with each element and its index, last to first."

	self size to: 1 by: -1 do: [ :i | aBlock value: (self at: i) value: i ]
]

{ #category : 'enumerating' }
SequenceableCollection >> select: aBlock [
	"Answer a like collection of the elements that satisfy aBlock."
	"(#(4 5 6) select: #even) >>> #(4 6)"

	| kept |
	kept := OrderedCollection new.
	self do: [ :each | (aBlock value: each) ifTrue: [ kept addLast: each ] ].
	^ (self resultOfSize: kept size) replaceFrom: 1 to: kept size with: kept asArray startingAt: 1
]

{ #category : 'enumerating' }
SequenceableCollection >> with: aCollection collect: aBlock [
	"Answer what aBlock answers for the matching elements of both collections."
	"(#(4 5) with: #(1 2) collect: [ :a :b | a - b ]) >>> #(3 3)"

	self size = aCollection size ifFalse: [ ^ self errorSizeMismatch ].
	^ self withIndexCollect: [ :each :i | aBlock value: each value: (aCollection at: i) ]
]

{ #category : 'enumerating' }
SequenceableCollection >> with: aCollection do: aBlock [
	"Evaluate aBlock with the matching elements of both collections, which must be of one size."

	self size = aCollection size ifFalse: [ ^ self errorSizeMismatch ].
	self withIndexDo: [ :each :i | aBlock value: each value: (aCollection at: i) ]
]

{ #category : 'enumerating' }
SequenceableCollection >> withIndexCollect: aBlock [
	"Answer what aBlock answers for each element and its index."
	"(#(4 5) withIndexCollect: [ :each :index | each * index ]) >>> #(4 10)"

	| mapped |
	mapped := self resultOfSize: self size.
	1 to: self size do: [ :i | mapped at: i put: (aBlock value: (self at: i) value: i) ].
	^ mapped
]

{ #category : 'enumerating' }
SequenceableCollection >> withIndexDo: aBlock [
	"Evaluate aBlock with each element and its index."

	1 to: self size do: [ :i | aBlock value: (self at: i) value: i ]
]

{ #category : 'enumerating' }
SequenceableCollection >> withIndexSelect: aBlock [
	"Answer the elements that, with their index, satisfy aBlock."

	| index |
	index := 0.
	^ self select: [ :each | aBlock value: each value: (index := index + 1) ]
]

{ #category : 'neighbours' }
SequenceableCollection >> groupByRuns: aBlock [
	"Answer the stretches of neighbours for which aBlock answers the same."
	"(#(4 6 5 8) groupByRuns: #even) >>> #(#(4 6) #(5) #(8))"

	| runs |
	runs := self piecesCutWhere: [ :a :b | (aBlock value: a) ~= (aBlock value: b) ].
	^ self isString ifTrue: [ runs asArray ] ifFalse: [ runs as: (self resultOfSize: 0) class ]
]

{ #category : 'neighbours' }
SequenceableCollection >> groupsOf: count atATimeCollect: aBlock [
	"Answer an Array of aBlock's values for each full group of count elements."

	| results |
	results := OrderedCollection new.
	self groupsOf: count atATimeDo: [ :group | results add: (self evaluate: aBlock withGroup: group) ].
	^ results asArray
]

{ #category : 'neighbours' }
SequenceableCollection >> groupsOf: count atATimeDo: aBlock [
	"Evaluate aBlock with each full group of count elements, as one argument or as count of them."

	count to: self size by: count do: [ :end | self evaluate: aBlock withGroup: (self copyFrom: end - count + 1 to: end) asArray ]
]

{ #category : 'neighbours' }
SequenceableCollection >> ifCutOn: testBlock doWithCutAndUncuts: aBlock [
	"Evaluate aBlock with each element that satisfies testBlock and the elements since the previous one."

	self ifCutOn: testBlock doWithCutAndUncuts: aBlock finally: [ :rest | nil ]
]

{ #category : 'neighbours' }
SequenceableCollection >> ifCutOn: testBlock doWithCutAndUncuts: aBlock finally: restBlock [
	"Evaluate aBlock with each element that satisfies testBlock and those before it, then restBlock with what is left."

	| pending |
	pending := OrderedCollection new.
	self do: [ :each |
		(testBlock value: each)
			ifTrue: [ aBlock value: each value: (pending removeFirst: pending size) asOrderedCollection ]
			ifFalse: [ pending add: each ] ].
	pending ifNotEmpty: restBlock
]

{ #category : 'neighbours' }
SequenceableCollection >> overlappingPairsCollect: aBlock [
	"Answer what aBlock answers for each element and the one after it."
	"(#(1 4 9) overlappingPairsCollect: [ :a :b | b - a ]) >>> #(3 5)"

	^ self resultOfSize: (self size - 1 max: 0) by: [ :i | aBlock value: (self at: i) value: (self at: i + 1) ]
]

{ #category : 'neighbours' }
SequenceableCollection >> overlappingPairsDo: aBlock [
	"Evaluate aBlock with each element and the one after it."

	2 to: self size do: [ :i | aBlock value: (self at: i - 1) value: (self at: i) ]
]

{ #category : 'neighbours' }
SequenceableCollection >> overlappingPairsWithIndexDo: aBlock [
	"Evaluate aBlock with each element, the one after it, and the index of the former."

	2 to: self size do: [ :i | aBlock value: (self at: i - 1) value: (self at: i) value: i - 1 ]
]

{ #category : 'neighbours' }
SequenceableCollection >> paddedWith: aCollection do: aBlock [
	"Evaluate aBlock with the matching elements of both collections, and nil where the shorter has ended."

	1 to: (self size max: aCollection size) do: [ :i |
		aBlock value: (self at: i ifAbsent: nil) value: (aCollection at: i ifAbsent: nil) ]
]

{ #category : 'neighbours' }
SequenceableCollection >> pairsCollect: aBlock [
	"Answer an Array of aBlock's values for the elements taken two at a time."

	^ (2 to: self size by: 2) collect: [ :i | aBlock value: (self at: i - 1) value: (self at: i) ]
]

{ #category : 'neighbours' }
SequenceableCollection >> pairsDo: aBlock [
	"Evaluate aBlock with the elements taken two at a time."

	2 to: self size by: 2 do: [ :i | aBlock value: (self at: i - 1) value: (self at: i) ]
]

{ #category : 'neighbours' }
SequenceableCollection >> piecesCutWhere: testBlock [
	"Answer the pieces left by cutting between the neighbours that satisfy testBlock."

	| pieces |
	pieces := OrderedCollection new.
	self piecesCutWhere: testBlock do: [ :piece | pieces add: piece ].
	^ pieces
]

{ #category : 'neighbours' }
SequenceableCollection >> piecesCutWhere: testBlock do: aBlock [
	"Evaluate aBlock with each piece left by cutting between the neighbours that satisfy testBlock."

	| start |
	start := 1.
	1 to: self size do: [ :end |
		(end = self size or: [ testBlock value: (self at: end) value: (self at: end + 1) ]) ifTrue: [
			aBlock value: (self copyFrom: start to: end).
			start := end + 1 ] ]
]

{ #category : 'combinatorics' }
SequenceableCollection >> allPairsDo: aBlock [
	"Evaluate aBlock with every ordered pair of elements."

	self do: [ :left | self do: [ :right | aBlock value: left value: right ] ]
]

{ #category : 'combinatorics' }
SequenceableCollection >> asDigitsToPower: length do: aBlock [
	"Evaluate aBlock with each sequence of length elements, in one Array that is reused."

	self fill: (Array new: length) withRepetitionsFrom: 1 do: aBlock
]

{ #category : 'combinatorics' }
SequenceableCollection >> combinations [
	"Answer every non-empty choice of elements, the smaller ones first."

	^ (1 to: self size) flatCollect: [ :count | self combinations: count ]
]

{ #category : 'combinatorics' }
SequenceableCollection >> combinations: count [
	"Answer every choice of count elements."
	"(#(4 5 6) combinations: 2) >>> #(#(4 5) #(4 6) #(5 6))"

	| choices |
	choices := OrderedCollection new.
	self combinations: count atATimeDo: [ :choice | choices add: choice copy ].
	^ choices asArray
]

{ #category : 'combinatorics' }
SequenceableCollection >> combinations: count atATimeDo: aBlock [
	"Evaluate aBlock with each choice of count elements, in one Array that is reused."

	count > 0 ifTrue: [ self fill: (Array new: count) from: 1 choosingAfter: 0 do: aBlock ]
]

{ #category : 'combinatorics' }
SequenceableCollection >> permutationsDo: aBlock [
	"Evaluate aBlock with each ordering of the elements, in one copy that is reused."

	self notEmpty ifTrue: [ (self collect: [ :each | each ]) permuteFrom: 1 do: aBlock ]
]

{ #category : 'combinatorics' }
SequenceableCollection >> permutationsWithRepetitionsDo: aBlock [
	"Evaluate aBlock with each sequence of the elements that is as long as this one."

	self permutationsWithRepetitionsOfSize: self size do: aBlock
]

{ #category : 'combinatorics' }
SequenceableCollection >> permutationsWithRepetitionsOfSize: length [
	"Answer every sequence of length elements."

	| sequences |
	sequences := OrderedCollection new.
	self permutationsWithRepetitionsOfSize: length do: [ :each | sequences add: each copy ].
	^ sequences
]

{ #category : 'combinatorics' }
SequenceableCollection >> permutationsWithRepetitionsOfSize: length do: aBlock [
	"Evaluate aBlock with each sequence of length elements, in one collection that is reused."

	self fill: (self resultOfSize: length) withRepetitionsFrom: 1 do: aBlock
]

{ #category : 'private' }
SequenceableCollection >> evaluate: aBlock withGroup: group [

	^ (aBlock isSymbol or: [ aBlock numArgs = 1 ]) ifTrue: [ aBlock value: group ] ifFalse: [ group bind: aBlock ]
]

{ #category : 'private' }
SequenceableCollection >> fill: choice from: slot choosingAfter: previous do: aBlock [

	slot > choice size ifTrue: [ ^ aBlock value: choice ].
	previous + 1 to: self size - (choice size - slot) do: [ :index |
		choice at: slot put: (self at: index).
		self fill: choice from: slot + 1 choosingAfter: index do: aBlock ]
]

{ #category : 'private' }
SequenceableCollection >> fill: sequence withRepetitionsFrom: slot do: aBlock [

	slot > sequence size ifTrue: [ ^ aBlock value: sequence ].
	self do: [ :each |
		sequence at: slot put: each.
		self fill: sequence withRepetitionsFrom: slot + 1 do: aBlock ]
]

{ #category : 'private' }
SequenceableCollection >> permuteFrom: slot do: aBlock [

	slot >= self size ifTrue: [ ^ aBlock value: self ].
	slot to: self size do: [ :other |
		self
			swap: slot with: other;
			permuteFrom: slot + 1 do: aBlock;
			swap: slot with: other ]
]
