"
A sequence that stores each stretch of equal elements once, with its length. It remembers where the last index fell, so that reading in order is fast.
"
Class {
	#name : 'RunArray',
	#superclass : 'SequenceableCollection',
	#instVars : [ 'runs', 'values', 'lastIndex', 'lastRun', 'lastOffset' ],
	#package : 'Kernel'
}

{ #category : 'instance creation' }
RunArray class >> new [
	"Answer an empty sequence."

	^ self runs: #() values: #()
]

{ #category : 'instance creation' }
RunArray class >> new: size [
	"Answer a sequence of size nils."

	^ self new: size withAll: nil
]

{ #category : 'instance creation' }
RunArray class >> new: size withAll: anObject [
	"Answer a sequence of size elements that are all anObject."

	^ self new add: anObject withOccurrences: size; yourself
]

{ #category : 'instance creation' }
RunArray class >> runs: lengths values: elements [
	"Answer a sequence of each of elements, as often as the matching one of lengths says."

	^ self basicNew setRuns: lengths setValues: elements
]

{ #category : 'instance creation' }
RunArray class >> withAll: aCollection [
	"Answer a sequence of the elements of aCollection."

	^ self new addAll: aCollection; yourself
]

{ #category : 'accessing' }
RunArray >> at: index [
	"Answer the element at index."

	self locate: index.
	^ values at: lastRun
]

{ #category : 'accessing' }
RunArray >> at: index put: anObject [
	"Replace the element at index, and answer anObject."

	| run offset length old |
	self locate: index.
	run := lastRun.
	offset := lastOffset.
	length := runs at: run.
	old := values at: run.
	self
		setRuns: (runs copyReplaceFrom: run to: run with: { offset. 1. length - offset - 1 })
		setValues: (values copyReplaceFrom: run to: run with: { old. anObject. old }).
	self coalesce.
	^ anObject
]

{ #category : 'accessing' }
RunArray >> runLengthAt: index [
	"Answer how many elements from index on are in the same run."

	self locate: index.
	^ (runs at: lastRun) - lastOffset
]

{ #category : 'accessing' }
RunArray >> runs [
	"Answer an Array of the lengths of the runs."

	^ runs asArray
]

{ #category : 'accessing' }
RunArray >> size [
	"Answer the number of elements."

	^ runs sumNumbers
]

{ #category : 'accessing' }
RunArray >> values [
	"Answer an Array of the element of each run."

	^ values asArray
]

{ #category : 'accessing' }
RunArray >> rangeOf: anAttribute startingAt: index [
	"Answer the stretch around the index whose values all include the attribute. It is empty if that one does not."

	| has start stop |
	has := [ :position | (position between: 1 and: self size) and: [ (self at: position) includes: anAttribute ] ].
	(has value: index) ifFalse: [ ^ index to: index - 1 ].
	start := stop := index.
	[ has value: start - 1 ] whileTrue: [ start := start - 1 ].
	[ has value: stop + 1 ] whileTrue: [ stop := stop + 1 ].
	^ start to: stop
]

{ #category : 'adding' }
RunArray >> add: anObject [
	"Add anObject at the end, and answer it."

	^ self addLast: anObject
]

{ #category : 'adding' }
RunArray >> add: anObject withOccurrences: count [
	"Add anObject count times at the end, and answer it."

	count > 0 ifFalse: [ ^ anObject ].
	(values notEmpty and: [ values last = anObject ])
		ifTrue: [ runs at: runs size incrementBy: count ]
		ifFalse: [ runs addLast: count. values addLast: anObject ].
	^ anObject
]

{ #category : 'adding' }
RunArray >> addFirst: anObject [
	"Add anObject at the front, and answer it."

	runs addFirst: 1.
	values addFirst: anObject.
	self coalesce.
	^ anObject
]

{ #category : 'adding' }
RunArray >> addLast: anObject [
	"Add anObject at the end, and answer it."

	^ self add: anObject withOccurrences: 1
]

{ #category : 'adding' }
RunArray >> fillFrom: aCollection with: aBlock [
	"Hold what aBlock answers for each element of aCollection, and nothing else."

	self removeAll.
	super fillFrom: aCollection with: aBlock
]

{ #category : 'removing' }
RunArray >> removeAll [
	"Remove every element."

	self setRuns: #() setValues: #()
]

{ #category : 'replacing' }
RunArray >> coalesce [
	"Merge neighbouring runs of equal elements."

	| lengths elements |
	lengths := runs.
	elements := values.
	self removeAll.
	elements with: lengths do: [ :each :length | self add: each withOccurrences: length ]
]

{ #category : 'replacing' }
RunArray >> mapValues: aBlock [
	"Replace the element of each run with what aBlock answers for it."

	values := values collect: aBlock
]

{ #category : 'enumerating' }
RunArray >> collect: aBlock [
	"Answer a like sequence of what aBlock answers, asking it once for each run."

	^ (self class runs: runs values: (values collect: aBlock)) coalesce
]

{ #category : 'enumerating' }
RunArray >> do: aBlock [
	"Evaluate aBlock with each element, first to last."

	self runsAndValuesDo: [ :length :each | length timesRepeat: [ aBlock value: each ] ]
]

{ #category : 'enumerating' }
RunArray >> runsAndValuesDo: aBlock [
	"Evaluate aBlock with the length and the element of each run."

	runs with: values do: aBlock
]

{ #category : 'enumerating' }
RunArray >> select: aBlock [
	"Answer a like sequence of the elements that satisfy aBlock."

	^ self class withAll: (self asArray select: aBlock)
]

{ #category : 'enumerating' }
RunArray >> withStartStopAndValueDo: aBlock [
	"Evaluate aBlock with the first index, the last index and the element of each run."

	| stop |
	stop := 0.
	self runsAndValuesDo: [ :length :each | aBlock value: stop + 1 value: (stop := stop + length) value: each ]
]

{ #category : 'copying' }
RunArray >> copyFrom: start to: stop [
	"Answer the elements from start to stop."

	^ self class withAll: ((start to: stop) collect: [ :index | self at: index ])
]

{ #category : 'copying' }
RunArray >> copyReplaceFrom: start to: stop with: aCollection [
	"Answer a copy with start to stop replaced by aCollection."

	^ (self first: start - 1) addAll: aCollection; addAll: (self allButFirst: stop); yourself
]

{ #category : 'copying' }
RunArray >> postCopy [
	"Give the copy runs of its own."

	self setRuns: runs setValues: values
]

{ #category : 'copying' }
RunArray >> reversed [
	"Answer a copy in the opposite order."

	^ self class runs: runs reversed values: values reversed
]

{ #category : 'testing' }
RunArray >> isSelfEvaluating [
	"Answer whether evaluating the printed form gives an equal sequence."

	^ self values isSelfEvaluating
]

{ #category : 'printing' }
RunArray >> printOn: aStream [
	"Write the expression that makes the sequence."

	aStream nextPut: $(; nextPutAll: self class name; nextPutAll: ' runs: '; print: self runs; nextPutAll: ' values: '; print: self values; nextPut: $)
]

{ #category : 'private' }
RunArray >> locate: index [

	| run offset |
	(index isInteger and: [ index >= 1 ]) ifFalse: [ ^ self errorIndex: index ].
	index < lastIndex ifTrue: [ self rewind ].
	run := lastRun.
	offset := lastOffset + index - lastIndex.
	[ offset >= (runs at: run ifAbsent: [ ^ self errorIndex: index ]) ] whileTrue: [
		offset := offset - (runs at: run).
		run := run + 1 ].
	lastIndex := index.
	lastRun := run.
	lastOffset := offset
]

{ #category : 'private' }
RunArray >> rewind [

	lastIndex := lastRun := 1.
	lastOffset := 0
]

{ #category : 'private' }
RunArray >> setRuns: lengths setValues: elements [

	runs := OrderedCollection withAll: lengths.
	values := OrderedCollection withAll: elements.
	self rewind
]
