"
The root of all collections. A subclass supplies do:, and add: and remove:ifAbsent: if it can change size.
"
Class {
	#name : 'Collection',
	#superclass : 'Object',
	#package : 'Kernel'
}

{ #category : 'instance creation' }
Collection class >> <- anArray [
	"Answer a new collection of the elements of anArray."

	^ self newFromArray: anArray
]

{ #category : 'instance creation' }
Collection class >> empty [
	"Answer a collection without elements."

	^ self new
]

{ #category : 'instance creation' }
Collection class >> newFrom: aCollection [
	"Answer a new collection of the elements of aCollection."

	^ self withAll: aCollection
]

{ #category : 'instance creation' }
Collection class >> newFromArray: anArray [
	"Answer a new collection of the elements of anArray."

	^ self withAll: anArray
]

{ #category : 'instance creation' }
Collection class >> with: anObject [
	"Answer a new collection of one element."

	^ self newWithEach: { anObject }
]

{ #category : 'instance creation' }
Collection class >> with: first with: second [
	"Answer a new collection of two elements."

	^ self newWithEach: { first. second }
]

{ #category : 'instance creation' }
Collection class >> with: first with: second with: third [
	"Answer a new collection of three elements."

	^ self newWithEach: { first. second. third }
]

{ #category : 'instance creation' }
Collection class >> with: first with: second with: third with: fourth [
	"Answer a new collection of four elements."

	^ self newWithEach: { first. second. third. fourth }
]

{ #category : 'instance creation' }
Collection class >> with: a with: b with: c with: d with: e [
	"Answer a new collection of five elements."

	^ self newWithEach: { a. b. c. d. e }
]

{ #category : 'instance creation' }
Collection class >> with: a with: b with: c with: d with: e with: f [
	"Answer a new collection of six elements."

	^ self newWithEach: { a. b. c. d. e. f }
]

{ #category : 'instance creation' }
Collection class >> withAll: aCollection [
	"Answer a new collection of the elements of aCollection."
	"(Set withAll: #(4 4 5)) size >>> 2"

	^ (self new: aCollection size) addAll: aCollection; yourself
]

{ #category : 'testing' }
Collection class >> isAbstract [
	"Answer whether this class only exists to be subclassed."

	^ self == Collection
]

{ #category : 'private' }
Collection class >> newWithEach: anArray [

	| result |
	result := self new.
	1 to: anArray size do: [ :index | result add: (anArray at: index) ].
	^ result
]

{ #category : 'testing' }
Collection >> contains: aBlock [
	"Answer whether some element satisfies aBlock."

	^ self anySatisfy: aBlock
]

{ #category : 'testing' }
Collection >> emptyCheck [
	"Signal CollectionIsEmpty if there are no elements."

	self isEmpty ifTrue: [ self errorEmptyCollection ]
]

{ #category : 'testing' }
Collection >> identityIncludes: anObject [
	"Answer whether anObject itself is an element."

	^ self anySatisfy: [ :each | each == anObject ]
]

{ #category : 'testing' }
Collection >> ifEmpty: aBlock [
	"Answer the value of aBlock if there are no elements, otherwise the collection."
	"(#() ifEmpty: [ #none ]) >>> #none"

	^ self isEmpty ifTrue: [ aBlock value ] ifFalse: [ self ]
]

{ #category : 'testing' }
Collection >> ifEmpty: emptyBlock ifNotEmpty: otherBlock [
	"Evaluate emptyBlock if there are no elements, otherwise otherBlock, which may take the collection."

	^ self isEmpty ifTrue: [ emptyBlock value ] ifFalse: [ otherBlock cull: self ]
]

{ #category : 'testing' }
Collection >> ifNotEmpty: aBlock [
	"Answer the value of aBlock, which may take the collection, unless there are no elements."

	^ self isEmpty ifTrue: [ self ] ifFalse: [ aBlock cull: self ]
]

{ #category : 'testing' }
Collection >> ifNotEmpty: otherBlock ifEmpty: emptyBlock [
	"Evaluate otherBlock, which may take the collection, if there are elements, otherwise emptyBlock."

	^ self ifEmpty: emptyBlock ifNotEmpty: otherBlock
]

{ #category : 'testing' }
Collection >> includes: anObject [
	"Answer whether some element equals anObject."
	"(#(4 5) includes: 5) >>> true"

	^ self anySatisfy: [ :each | each = anObject ]
]

{ #category : 'testing' }
Collection >> includesAll: aCollection [
	"Answer whether every element of aCollection is included."

	^ aCollection allSatisfy: [ :each | self includes: each ]
]

{ #category : 'testing' }
Collection >> includesAny: aCollection [
	"Answer whether some element of aCollection is included."

	^ aCollection anySatisfy: [ :each | self includes: each ]
]

{ #category : 'testing' }
Collection >> includesSubstringAnywhere: aString [
	"Answer whether a string at any depth contains aString."

	^ self anySatisfy: [ :each |
		each isString
			ifTrue: [ each includesSubstring: aString ]
			ifFalse: [ each isCollection and: [ each includesSubstringAnywhere: aString ] ] ]
]

{ #category : 'testing' }
Collection >> isCollection [
	"Answer true: this is a collection."

	^ true
]

{ #category : 'testing' }
Collection >> isEmpty [
	"Answer whether there are no elements."

	^ self size = 0
]

{ #category : 'testing' }
Collection >> isEmptyOrNil [
	"Answer whether there are no elements; nil answers true as well."

	^ self isEmpty
]

{ #category : 'testing' }
Collection >> isNotEmpty [
	"Answer whether there is at least one element."

	^ self isEmpty not
]

{ #category : 'testing' }
Collection >> isSequenceable [
	"Answer whether the elements have integer indexes."

	^ false
]

{ #category : 'testing' }
Collection >> notEmpty [
	"Answer whether there is at least one element."

	^ self isEmpty not
]

{ #category : 'testing' }
Collection >> occurrencesOf: anObject [
	"Answer how many elements equal anObject."
	"('banana' occurrencesOf: $a) >>> 3"

	^ self count: [ :each | anObject = each ]
]

{ #category : 'accessing' }
Collection >> anyOne [
	"Answer some element; the collection must not be empty."

	self do: [ :each | ^ each ].
	^ self errorEmptyCollection
]

{ #category : 'accessing' }
Collection >> atRandom [
	"Answer an element chosen at random."

	^ self atRandom: SharedRandom globalGenerator
]

{ #category : 'accessing' }
Collection >> atRandom: aGenerator [
	"Answer an element chosen by the random number generator."

	| remaining |
	self emptyCheck.
	remaining := aGenerator nextInteger: self size.
	^ self detect: [ :each | (remaining := remaining - 1) = 0 ]
]

{ #category : 'accessing' }
Collection >> atRandom: aGenerator weighting: aBlock [
	"Answer a random element, with a chance proportional to the weight that aBlock gives it."

	| elements weights threshold |
	self emptyCheck.
	elements := self asArray.
	weights := elements collect: aBlock.
	(weights anySatisfy: [ :weight | weight < 0 ]) ifTrue: [ ^ self error: 'A weight cannot be negative' ].
	threshold := aGenerator next * weights sumNumbers.
	^ elements at: (weights detectIndex: [ :weight | (threshold := threshold - weight) < 0 ] ifNone: [ elements size ])
]

{ #category : 'accessing' }
Collection >> atRandomWeighting: aBlock [
	"Answer a random element, with a chance proportional to the weight that aBlock gives it."

	^ self atRandom: SharedRandom globalGenerator weighting: aBlock
]

{ #category : 'accessing' }
Collection >> capacity [
	"Answer how many elements fit before the collection has to grow."

	^ self size
]

{ #category : 'accessing' }
Collection >> contents [
	"Answer the collection itself, as a stream would answer its elements."

	^ self
]

{ #category : 'accessing' }
Collection >> size [
	"Answer the number of elements."

	| count |
	count := 0.
	self do: [ :each | count := count + 1 ].
	^ count
]

{ #category : 'adding' }
Collection >> add: anObject [
	"Include anObject as an element, and answer it."

	^ self subclassResponsibility
]

{ #category : 'adding' }
Collection >> add: anObject withOccurrences: count [
	"Add anObject count times, and answer it."

	count timesRepeat: [ self add: anObject ].
	^ anObject
]

{ #category : 'adding' }
Collection >> addAll: aCollection [
	"Add every element of aCollection, and answer aCollection."

	aCollection do: [ :each | self add: each ].
	^ aCollection
]

{ #category : 'adding' }
Collection >> addIfNotPresent: anObject [
	"Add anObject unless an equal element is there, and answer it."

	(self includes: anObject) ifFalse: [ self add: anObject ].
	^ anObject
]

{ #category : 'adding' }
Collection >> fillFrom: aCollection with: aBlock [
	"Add what aBlock answers for each element of aCollection."

	aCollection do: [ :each | self add: (aBlock value: each) ]
]

{ #category : 'removing' }
Collection >> remove: anObject [
	"Remove one element equal to anObject and answer it; signal NotFound if there is none."

	^ self remove: anObject ifAbsent: [ self errorNotFound: anObject ]
]

{ #category : 'removing' }
Collection >> remove: anObject ifAbsent: absentBlock [
	"Remove one element equal to anObject and answer it, or answer the value of absentBlock."

	^ self subclassResponsibility
]

{ #category : 'removing' }
Collection >> removeAll [
	"Remove every element."

	self asNewArray do: [ :each | self remove: each ]
]

{ #category : 'removing' }
Collection >> removeAll: aCollection [
	"Remove each element of aCollection once, and answer aCollection; all must be present."

	aCollection == self
		ifTrue: [ self removeAll ]
		ifFalse: [ aCollection do: [ :each | self remove: each ] ].
	^ aCollection
]

{ #category : 'removing' }
Collection >> removeAllFoundIn: aCollection [
	"Remove each element of aCollection that is present, and answer aCollection."

	aCollection asNewArray do: [ :each | self remove: each ifAbsent: [ nil ] ].
	^ aCollection
]

{ #category : 'removing' }
Collection >> removeAllSuchThat: aBlock [
	"Remove the elements that satisfy aBlock."

	self asNewArray select: aBlock thenDo: [ :each | self remove: each ]
]

{ #category : 'comparing' }
Collection >> hash [
	"Answer a hash that does not depend on the order of the elements."

	| result |
	result := self size hash.
	self size <= 10 ifTrue: [ self do: [ :each | result := result bitXor: each hash ] ].
	^ result
]

{ #category : 'private' }
Collection >> errorEmptyCollection [

	^ CollectionIsEmpty signalWith: self
]

{ #category : 'private' }
Collection >> errorNotFound: anObject [

	^ NotFound signalFor: anObject in: self
]

{ #category : 'private' }
Collection >> errorSizeMismatch [

	^ SizeMismatch signal
]
