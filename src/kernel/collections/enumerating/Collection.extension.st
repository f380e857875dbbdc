Extension { #name : 'Collection' }

{ #category : 'enumerating' }
Collection >> allSatisfy: aBlock [
	"Answer whether every element satisfies aBlock."
	"(#(4 6) allSatisfy: #even) >>> true"

	self do: [ :element | (aBlock value: element) ifFalse: [ ^ false ] ].
	^ true
]

{ #category : 'enumerating' }
Collection >> anySatisfy: aBlock [
	"Answer whether some element satisfies aBlock."

	self do: [ :element | (aBlock value: element) ifTrue: [ ^ true ] ].
	^ false
]

{ #category : 'enumerating' }
Collection >> associationsDo: aBlock [
	"Evaluate aBlock with each element, taking them to be associations."

	self do: aBlock
]

{ #category : 'enumerating' }
Collection >> collect: aBlock [
	"Answer a like collection of what aBlock answers for each element."
	"(#(4 5) collect: [ :each | each * 2 ]) >>> #(8 10)"

	^ self copyEmpty fillFrom: self with: aBlock
]

{ #category : 'enumerating' }
Collection >> collect: aBlock as: aClass [
	"Answer an instance of aClass holding what aBlock answers for each element."

	^ (aClass new: self size) fillFrom: self with: aBlock
]

{ #category : 'enumerating' }
Collection >> collect: aBlock into: aCollection [
	"Fill aCollection with what aBlock answers for each element, and answer it."

	^ aCollection fillFrom: self with: aBlock
]

{ #category : 'enumerating' }
Collection >> collect: mapBlock thenDo: aBlock [
	"Evaluate aBlock with what mapBlock answers for each element."

	^ self do: [ :each | aBlock value: (mapBlock value: each) ]
]

{ #category : 'enumerating' }
Collection >> collect: mapBlock thenReject: aBlock [
	"Answer the results of mapBlock that do not satisfy aBlock."

	^ (self collect: mapBlock) reject: aBlock
]

{ #category : 'enumerating' }
Collection >> collect: mapBlock thenSelect: aBlock [
	"Answer the results of mapBlock that satisfy aBlock."

	^ (self collect: mapBlock) select: aBlock
]

{ #category : 'enumerating' }
Collection >> count: aBlock [
	"Answer how many elements satisfy aBlock."

	| matches |
	matches := 0.
	self do: [ :element | (aBlock value: element) ifTrue: [ matches := matches + 1 ] ].
	^ matches
]

{ #category : 'enumerating' }
Collection >> detect: aBlock [
	"Answer the first element that satisfies aBlock; signal NotFound if none does."
	"(#(3 4 6) detect: #even) >>> 4"

	^ self detect: aBlock ifNone: [ self errorNotFound: aBlock ]
]

{ #category : 'enumerating' }
Collection >> detect: aBlock ifFound: foundBlock [
	"Evaluate foundBlock with the first element that satisfies aBlock, if there is one."

	self detect: aBlock ifFound: foundBlock ifNone: [ nil ]
]

{ #category : 'enumerating' }
Collection >> detect: aBlock ifFound: foundBlock ifNone: noneBlock [
	"Answer foundBlock's value for the first element that satisfies aBlock, or the value of noneBlock."

	^ foundBlock cull: (self detect: aBlock ifNone: [ ^ noneBlock value ])
]

{ #category : 'enumerating' }
Collection >> detect: aBlock ifNone: noneBlock [
	"Answer the first element that satisfies aBlock, or the value of noneBlock."

	self do: [ :element | (aBlock value: element) ifTrue: [ ^ element ] ].
	^ noneBlock value
]

{ #category : 'enumerating' }
Collection >> detectMax: aBlock [
	"Answer the first element for which aBlock answers the most, or nil if there is none."
	"(#('a' 'ccc' 'bb') detectMax: #size) >>> 'ccc'"

	^ self bestBy: aBlock beating: [ :score :best | score > best ]
]

{ #category : 'enumerating' }
Collection >> detectMin: aBlock [
	"Answer the first element for which aBlock answers the least, or nil if there is none."

	^ self bestBy: aBlock beating: [ :score :best | score < best ]
]

{ #category : 'enumerating' }
Collection >> do: aBlock [
	"Evaluate aBlock with each element."

	^ self subclassResponsibility
]

{ #category : 'enumerating' }
Collection >> do: aBlock displayingProgress: aLabel [
	"Evaluate aBlock with each element; there is no progress bar to show."

	self do: aBlock
]

{ #category : 'enumerating' }
Collection >> do: aBlock separatedBy: separatorBlock [
	"Evaluate aBlock with each element, and separatorBlock between each two."

	| started |
	started := false.
	self do: [ :element |
		started ifTrue: [ separatorBlock value ].
		started := true.
		aBlock value: element ]
]

{ #category : 'enumerating' }
Collection >> do: aBlock without: anObject [
	"Evaluate aBlock with each element that does not equal anObject."

	self reject: [ :each | anObject = each ] thenDo: aBlock
]

{ #category : 'enumerating' }
Collection >> doWithIndex: aBlock [
	"Evaluate aBlock with each element and its position."

	self withIndexDo: aBlock
]

{ #category : 'enumerating' }
Collection >> flatCollect: aBlock [
	"Answer a like collection of all the elements of the collections that aBlock answers."
	"(#(4 5) flatCollect: [ :each | { each. 0 } ]) >>> #(4 0 5 0)"

	^ self isEmpty ifTrue: [ self copyEmpty ] ifFalse: [ self flatCollect: aBlock as: self species ]
]

{ #category : 'enumerating' }
Collection >> flatCollect: aBlock as: aClass [
	"Answer an instance of aClass holding the elements of the collections that aBlock answers."

	| gathered |
	gathered := OrderedCollection new.
	self do: [ :each | gathered addAll: (aBlock value: each) ].
	^ aClass withAll: gathered
]

{ #category : 'enumerating' }
Collection >> flatCollectAsSet: aBlock [
	"Answer a Set of the elements of the collections that aBlock answers."

	^ self flatCollect: aBlock as: Set
]

{ #category : 'enumerating' }
Collection >> flattenOn: aStream [
	"Write the elements to aStream, opening nested collections other than strings."

	self do: [ :each | each isCollection ifTrue: [ each flattenOn: aStream ] ifFalse: [ aStream nextPut: each ] ]
]

{ #category : 'enumerating' }
Collection >> flattened [
	"Answer an Array of the elements at every depth; strings stay whole."
	"#(4 #(5 #(6)) 'ab') flattened >>> #(4 5 6 'ab')"

	^ Array streamContents: [ :stream | self flattenOn: stream ]
]

{ #category : 'enumerating' }
Collection >> fold: aBlock [
	"Combine the elements from the left with aBlock; there must be at least one."
	"(#(4 5 6) fold: [ :a :b | a * b ]) >>> 120"

	^ self reduce: aBlock
]

{ #category : 'enumerating' }
Collection >> gather: aBlock [
	"Another name of flatCollect:."

	^ self flatCollect: aBlock
]

{ #category : 'enumerating' }
Collection >> groupedBy: aBlock [
	"Answer an OrderedDictionary from each answer of aBlock to the elements that gave it."
	"((#(4 5 6) groupedBy: #even) at: true) >>> #(4 6)"

	| groups |
	groups := OrderedDictionary new.
	self do: [ :each | (groups at: (aBlock value: each) ifAbsentPut: [ OrderedCollection new ]) add: each ].
	^ groups collect: [ :members | self likeWithAll: members ]
]

{ #category : 'enumerating' }
Collection >> groupedBy: aBlock having: groupBlock [
	"Group the elements by aBlock, and keep the groups that satisfy groupBlock."

	^ (self groupedBy: aBlock) select: groupBlock
]

{ #category : 'enumerating' }
Collection >> inject: initial into: aBlock [
	"Answer the last of the running values that aBlock computes from the previous one and each element."
	"(#(4 5) inject: 1 into: [ :total :each | total + each ]) >>> 10"

	| running |
	running := initial.
	self do: [ :element | running := aBlock value: running value: element ].
	^ running
]

{ #category : 'enumerating' }
Collection >> noneSatisfy: aBlock [
	"Answer whether no element satisfies aBlock."

	^ (self anySatisfy: aBlock) not
]

{ #category : 'enumerating' }
Collection >> reduce: aBlock [
	"Combine the elements from the left with aBlock; there must be at least one."

	^ self asArray reduceLeft: aBlock
]

{ #category : 'enumerating' }
Collection >> reject: aBlock [
	"Answer a like collection of the elements that do not satisfy aBlock."
	"(#(4 5 6) reject: #even) >>> #(5)"

	^ self select: [ :each | (aBlock value: each) == false ]
]

{ #category : 'enumerating' }
Collection >> reject: aBlock thenCollect: mapBlock [
	"Answer what mapBlock answers for the elements that do not satisfy aBlock."

	^ (self reject: aBlock) collect: mapBlock
]

{ #category : 'enumerating' }
Collection >> reject: testBlock thenDo: aBlock [
	"Evaluate aBlock with each element that does not satisfy testBlock."

	self do: [ :each | (testBlock value: each) ifFalse: [ aBlock value: each ] ]
]

{ #category : 'enumerating' }
Collection >> select: aBlock [
	"Answer a like collection of the elements that satisfy aBlock."
	"(#(4 5 6) select: #even) >>> #(4 6)"

	| kept |
	kept := self copyEmpty.
	self select: aBlock thenDo: [ :each | kept add: each ].
	^ kept
]

{ #category : 'enumerating' }
Collection >> select: aBlock thenCollect: mapBlock [
	"Answer what mapBlock answers for the elements that satisfy aBlock."

	^ (self select: aBlock) collect: mapBlock
]

{ #category : 'enumerating' }
Collection >> select: testBlock thenDo: aBlock [
	"Evaluate aBlock with each element that satisfies testBlock."

	self do: [ :each | (testBlock value: each) ifTrue: [ aBlock value: each ] ]
]

{ #category : 'enumerating' }
Collection >> selectEvery: aBlock [
	"Answer an OrderedCollection of the elements whose position satisfies aBlock."

	| kept |
	kept := OrderedCollection new.
	self withIndexDo: [ :each :position | (aBlock value: position) ifTrue: [ kept add: each ] ].
	^ kept
]

{ #category : 'enumerating' }
Collection >> selectEveryFirst [
	"Answer the elements at odd positions."

	^ self selectEvery: #odd
]

{ #category : 'enumerating' }
Collection >> selectEverySecond [
	"Answer the elements at even positions."

	^ self selectEvery: #even
]

{ #category : 'enumerating' }
Collection >> unzip [
	"Answer a pair: the elements at odd positions, and those at even ones."

	^ { self selectEveryFirst. self selectEverySecond }
]

{ #category : 'enumerating' }
Collection >> withIndexDo: aBlock [
	"Evaluate aBlock with each element and its position."

	| position |
	position := 0.
	self do: [ :element | aBlock value: element value: (position := position + 1) ]
]

{ #category : 'private' }
Collection >> bestBy: scoreBlock beating: betterBlock [

	| winner best |
	self do: [ :each |
		| score |
		score := scoreBlock value: each.
		(best isNil or: [ betterBlock value: score value: best ]) ifTrue: [
			winner := each.
			best := score ] ].
	^ winner
]
