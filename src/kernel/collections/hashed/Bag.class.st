"
An unordered collection that counts how often each element was added.
"
Class {
	#name : 'Bag',
	#superclass : 'Collection',
	#instVars : [ 'contents' ],
	#package : 'Kernel'
}

{ #category : 'instance creation' }
Bag class >> contentsClass [
	"Answer the kind of dictionary that holds the counts."

	^ Dictionary
]

{ #category : 'instance creation' }
Bag class >> new [
	"Answer an empty bag."

	^ self new: 4
]

{ #category : 'instance creation' }
Bag class >> new: count [
	"Answer an empty bag with room for count distinct elements."

	^ self basicNew initialize; setContents: (self contentsClass new: count); yourself
]

{ #category : 'accessing' }
Bag >> cumulativeCounts [
	"Answer associations from a running percentage to each element, the most frequent first."

	| running total |
	running := 0.
	total := self size / 100.0.
	^ self sortedCounts collect: [ :each | ((running := running + each key) / total roundTo: 0.1) -> each value ]
]

{ #category : 'accessing' }
Bag >> occurrencesOf: anObject [
	"Answer how often anObject is in the bag."
	"('banana' asBag occurrencesOf: $a) >>> 3"

	^ contents at: anObject ifAbsent: 0
]

{ #category : 'accessing' }
Bag >> size [
	"Answer the number of elements, counting repeats."

	^ contents sumNumbers
]

{ #category : 'accessing' }
Bag >> sortedCounts [
	"Answer associations from count to element, the most frequent first."

	^ (contents associations collect: [ :each | each value -> each key ]) sort: [ :a :b | a key >= b key ]
]

{ #category : 'accessing' }
Bag >> sortedElements [
	"Answer associations from element to count, in the order of the elements."

	^ contents associations sort
]

{ #category : 'accessing' }
Bag >> valuesAndCounts [
	"Answer the dictionary from each element to its count."

	^ contents
]

{ #category : 'adding' }
Bag >> add: anObject [
	"Add anObject once more, and answer it."

	^ self add: anObject withOccurrences: 1
]

{ #category : 'adding' }
Bag >> add: anObject withOccurrences: count [
	"Add anObject count more times, and answer it."

	count = 0 ifFalse: [ contents at: anObject put: (self occurrencesOf: anObject) + count ].
	^ anObject
]

{ #category : 'removing' }
Bag >> remove: anObject ifAbsent: absentBlock [
	"Remove anObject once and answer it, or answer the value of absentBlock."

	| left |
	left := (self occurrencesOf: anObject) - 1.
	left < 0 ifTrue: [ ^ absentBlock value ].
	left = 0 ifTrue: [ contents removeKey: anObject ] ifFalse: [ contents at: anObject put: left ].
	^ anObject
]

{ #category : 'removing' }
Bag >> removeAll [
	"Remove every element."

	contents removeAll
]

{ #category : 'removing' }
Bag >> removeKey: anObject ifAbsent: absentBlock [
	"Remove every occurrence of anObject and answer it, or answer the value of absentBlock."

	contents removeKey: anObject ifAbsent: [ ^ absentBlock value ].
	^ anObject
]

{ #category : 'testing' }
Bag >> includes: anObject [
	"Answer whether anObject is in the bag."

	^ contents includesKey: anObject
]

{ #category : 'testing' }
Bag >> isEmpty [
	"Answer whether there are no elements."

	^ contents isEmpty
]

{ #category : 'enumerating' }
Bag >> associationsDo: aBlock [
	"Evaluate aBlock with an association from each distinct element to its count."

	contents associationsDo: aBlock
]

{ #category : 'enumerating' }
Bag >> do: aBlock [
	"Evaluate aBlock with each element, as often as it is in the bag."

	contents keysAndValuesDo: [ :element :count | count timesRepeat: [ aBlock value: element ] ]
]

{ #category : 'enumerating' }
Bag >> doWithOccurrences: aBlock [
	"Evaluate aBlock with each distinct element and its count."

	contents keysAndValuesDo: aBlock
]

{ #category : 'enumerating' }
Bag >> keysAndValuesDo: aBlock [
	"Evaluate aBlock with each distinct element and its count."

	contents keysAndValuesDo: aBlock
]

{ #category : 'comparing' }
Bag >> = anObject [
	"Answer whether anObject is a like bag with the same counts."

	^ self species == anObject species and: [ contents = anObject valuesAndCounts ]
]

{ #category : 'comparing' }
Bag >> hash [
	"Answer a hash that does not depend on the order of the elements."

	^ super hash
]

{ #category : 'converting' }
Bag >> asBag [
	"Answer the receiver."

	^ self
]

{ #category : 'converting' }
Bag >> asSet [
	"Answer a Set of the distinct elements."

	^ contents keys asSet
]

{ #category : 'copying' }
Bag >> postCopy [
	"Give the copy counts of its own."

	contents := contents copy
]

{ #category : 'private' }
Bag >> setContents: aDictionary [

	contents := aDictionary
]
