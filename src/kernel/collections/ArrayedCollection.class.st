"
A sequence of fixed size that keeps its elements in its own indexed variables.
"
Class {
	#name : 'ArrayedCollection',
	#superclass : 'SequenceableCollection',
	#package : 'Kernel'
}

{ #category : 'instance creation' }
ArrayedCollection class >> new [
	"Answer an empty collection."

	^ self new: 0
]

{ #category : 'instance creation' }
ArrayedCollection class >> new: size withAll: anObject [
	"Answer a collection of size elements that are all anObject."
	"(Array new: 2 withAll: 7) >>> #(7 7)"

	^ (self new: size) atAllPut: anObject; yourself
]

{ #category : 'instance creation' }
ArrayedCollection class >> with: anObject [
	"Answer a collection of one element."

	| result |
	result := self new: 1.
	result at: 1 put: anObject.
	^ result
]

{ #category : 'instance creation' }
ArrayedCollection class >> with: anObject withAll: aCollection [
	"Answer a collection of anObject followed by the elements of aCollection."

	^ self withAll: { anObject } , aCollection
]

{ #category : 'instance creation' }
ArrayedCollection class >> withAll: aCollection [
	"Answer a collection of the elements of aCollection."

	^ self filledWith: aCollection
]

{ #category : 'testing' }
ArrayedCollection class >> isAbstract [
	"Answer whether this class only exists to be subclassed."

	^ self == ArrayedCollection
]

{ #category : 'private' }
ArrayedCollection class >> newWithEach: anArray [

	^ self withAll: anArray
]

{ #category : 'accessing' }
ArrayedCollection >> defaultElement [
	"Answer the element that a new collection is filled with."

	^ nil
]

{ #category : 'accessing' }
ArrayedCollection >> size [
	"Answer the number of elements."

	<primitive: 'size'>
	^ self basicSize
]

{ #category : 'adding' }
ArrayedCollection >> add: anObject [
	"Refuse: the size is fixed. Use copyWith:, or an OrderedCollection."

	^ self shouldNotImplement
]

{ #category : 'adding' }
ArrayedCollection >> fillFrom: aCollection with: aBlock [
	"Store what aBlock answers for each element of aCollection, from the first index on."

	aCollection withIndexDo: [ :each :index | self at: index put: (aBlock value: each) ]
]

{ #category : 'removing' }
ArrayedCollection >> removeAll [
	"Refuse: the size is fixed."

	^ self shouldNotImplement
]

{ #category : 'replacing' }
ArrayedCollection >> from: start to: stop put: anObject [
	"Store anObject at every index from start to stop, and answer it."

	| filled |
	stop - start < 16 ifTrue: [ ^ super from: start to: stop put: anObject ].
	self at: start put: anObject.
	filled := start.
	[ filled < stop ] whileTrue: [
		| end |
		end := filled + (filled - start + 1) min: stop.
		self replaceFrom: filled + 1 to: end with: self startingAt: start.
		filled := end ].
	^ anObject
]

{ #category : 'enumerating' }
ArrayedCollection >> allSatisfy: aBlock [
	"Answer whether every element satisfies aBlock."

	1 to: self size do: [ :i | (aBlock value: (self at: i)) ifFalse: [ ^ false ] ].
	^ true
]

{ #category : 'enumerating' }
ArrayedCollection >> anySatisfy: aBlock [
	"Answer whether some element satisfies aBlock."

	^ (self findFirst: aBlock startingAt: 1) > 0
]

{ #category : 'enumerating' }
ArrayedCollection >> detect: aBlock ifNone: noneBlock [
	"Answer the first element that satisfies aBlock, or the value of noneBlock."

	| index |
	index := self findFirst: aBlock startingAt: 1.
	^ index = 0 ifTrue: [ noneBlock value ] ifFalse: [ self at: index ]
]

{ #category : 'enumerating' }
ArrayedCollection >> inject: initial into: aBlock [
	"Answer the last of the running values that aBlock computes from the previous one and each element."
	"(#(4 5) inject: 1 into: [ :total :each | total + each ]) >>> 10"

	| running |
	running := initial.
	1 to: self size do: [ :i | running := aBlock value: running value: (self at: i) ].
	^ running
]

{ #category : 'enumerating' }
ArrayedCollection >> select: aBlock [
	"Answer a like collection of the elements that satisfy aBlock."
	"(#(4 5 6) select: #even) >>> #(4 6)"

	| kept count |
	kept := self resultOfSize: self size.
	count := 0.
	1 to: self size do: [ :i |
		| element |
		element := self at: i.
		(aBlock value: element) ifTrue: [ kept at: (count := count + 1) put: element ] ].
	^ count = kept size ifTrue: [ kept ] ifFalse: [ kept copyFrom: 1 to: count ]
]

{ #category : 'printing' }
ArrayedCollection >> storeOn: aStream [
	"Write an expression that rebuilds the collection."

	aStream nextPutAll: '(('; nextPutAll: self class name; nextPutAll: ' new: '; print: self size; nextPut: $).
	self keysAndValuesDo: [ :index :each |
		aStream nextPutAll: ' at: '; print: index; nextPutAll: ' put: '; store: each; nextPut: $; ].
	aStream nextPutAll: (self isEmpty ifTrue: [ ')' ] ifFalse: [ ' yourself)' ])
]

{ #category : 'private' }
ArrayedCollection >> resultOfSize: size [

	^ self species new: size
]

{ #category : 'instance creation' }
ArrayedCollection class >> newFrom: aCollection [
	"Answer a collection of the elements of aCollection, without going through withAll:, which subclasses redefine apart."

	^ self filledWith: aCollection
]

{ #category : 'private' }
ArrayedCollection class >> filledWith: aCollection [

	| elements |
	elements := aCollection isSequenceable ifTrue: [ aCollection ] ifFalse: [ aCollection asArray ].
	^ (self new: elements size) replaceFrom: 1 to: elements size with: elements startingAt: 1
]
