"
A collection whose elements have the indexes 1 to size. A subclass supplies size, at: and at:put:.
"
Class {
	#name : 'SequenceableCollection',
	#superclass : 'Collection',
	#package : 'Kernel'
}

{ #category : 'instance creation' }
SequenceableCollection class >> new: capacity streamContents: aBlock [
	"Answer what aBlock writes to a stream that starts with room for capacity elements."

	| stream |
	stream := WriteStream on: (self streamSpecies new: capacity).
	aBlock value: stream.
	^ self fromStreamContents: stream contents
]

{ #category : 'instance creation' }
SequenceableCollection class >> ofSize: size [
	"Answer a collection of size default elements."

	^ self new: size
]

{ #category : 'instance creation' }
SequenceableCollection class >> streamContents: aBlock [
	"Answer what aBlock writes to the stream that it is given."
	"(String streamContents: [ :stream | stream << 'n = '; print: 4 ]) >>> 'n = 4'"

	^ self new: 32 streamContents: aBlock
]

{ #category : 'instance creation' }
SequenceableCollection class >> streamContents: aBlock limitedTo: limit [
	"Answer what aBlock writes to a stream, stopping it after limit elements."

	| stream |
	stream := LimitedWriteStream on: (self streamSpecies new: (limit min: 32)).
	stream setLimit: limit limitBlock: [ ^ self fromStreamContents: stream contents ].
	aBlock value: stream.
	^ self fromStreamContents: stream contents
]

{ #category : 'instance creation' }
SequenceableCollection class >> streamSpecies [
	"Answer the class that a stream should buffer elements in for this one."

	^ self
]

{ #category : 'testing' }
SequenceableCollection class >> isAbstract [
	"Answer whether this class only exists to be subclassed."

	^ self == SequenceableCollection
]

{ #category : 'private' }
SequenceableCollection class >> fromStreamContents: buffer [

	^ self streamSpecies == self ifTrue: [ buffer ] ifFalse: [ self withAll: buffer ]
]

{ #category : 'testing' }
SequenceableCollection >> isSequenceable [
	"Answer true: the elements have integer indexes."

	^ true
]

{ #category : 'accessing' }
SequenceableCollection >> anyOne [
	"Answer the first element."

	^ self first
]

{ #category : 'accessing' }
SequenceableCollection >> at: index ifAbsent: absentBlock [
	"Answer the element at index, or the value of absentBlock if index is out of bounds."
	"(#(4 5) at: 3 ifAbsent: [ 0 ]) >>> 0"

	^ (index >= 1 and: [ index <= self size ]) ifTrue: [ self at: index ] ifFalse: [ absentBlock value ]
]

{ #category : 'accessing' }
SequenceableCollection >> at: index incrementBy: amount [
	"Add amount to the element at index, and answer the result."

	^ self at: index put: (self at: index) + amount
]

{ #category : 'accessing' }
SequenceableCollection >> atAll: indexes [
	"Answer a like collection of the elements at indexes."
	"('abcd' atAll: #(4 1)) >>> 'da'"

	^ self resultOfSize: indexes size by: [ :position | self at: (indexes at: position) ]
]

{ #category : 'accessing' }
SequenceableCollection >> atLast: offset [
	"Answer the element at offset from the end, where 1 is the last."

	^ self at: self size + 1 - offset
]

{ #category : 'accessing' }
SequenceableCollection >> atLast: offset ifAbsent: absentBlock [
	"Answer the element at offset from the end, or the value of absentBlock."

	^ self at: self size + 1 - offset ifAbsent: absentBlock
]

{ #category : 'accessing' }
SequenceableCollection >> atPin: index [
	"Answer the element at index, or at the nearest end if index is out of bounds."

	^ self at: ((index min: self size) max: 1)
]

{ #category : 'accessing' }
SequenceableCollection >> atRandom: aGenerator [
	"Answer an element chosen by the random number generator."

	self emptyCheck.
	^ self at: (aGenerator nextInteger: self size)
]

{ #category : 'accessing' }
SequenceableCollection >> atWrap: index [
	"Answer the element at index, counting round and round."
	"(#(4 5 6) atWrap: 4) >>> 4"

	^ self at: index - 1 \\ self size + 1
]

{ #category : 'accessing' }
SequenceableCollection >> first [
	"Answer the first element."

	^ self at: 1
]

{ #category : 'accessing' }
SequenceableCollection >> second [
	"Answer the second element."

	^ self at: 2
]

{ #category : 'accessing' }
SequenceableCollection >> third [
	"Answer the third element."

	^ self at: 3
]

{ #category : 'accessing' }
SequenceableCollection >> fourth [
	"Answer the fourth element."

	^ self at: 4
]

{ #category : 'accessing' }
SequenceableCollection >> fifth [
	"Answer the fifth element."

	^ self at: 5
]

{ #category : 'accessing' }
SequenceableCollection >> sixth [
	"Answer the sixth element."

	^ self at: 6
]

{ #category : 'accessing' }
SequenceableCollection >> seventh [
	"Answer the seventh element."

	^ self at: 7
]

{ #category : 'accessing' }
SequenceableCollection >> eighth [
	"Answer the eighth element."

	^ self at: 8
]

{ #category : 'accessing' }
SequenceableCollection >> ninth [
	"Answer the ninth element."

	^ self at: 9
]

{ #category : 'accessing' }
SequenceableCollection >> last [
	"Answer the last element."

	^ self at: self size
]

{ #category : 'accessing' }
SequenceableCollection >> middle [
	"Answer the middle element, or the later of the two middle ones."

	^ self at: self size // 2 + 1
]

{ #category : 'accessing' }
SequenceableCollection >> nextToLast [
	"Answer the element before the last."

	^ self atLast: 2
]

{ #category : 'replacing' }
SequenceableCollection >> atAll: indexes put: anObject [
	"Store anObject at each of indexes, and answer it."

	indexes do: [ :index | self at: index put: anObject ].
	^ anObject
]

{ #category : 'replacing' }
SequenceableCollection >> atAll: indexes putAll: values [
	"Store each of values at the matching one of indexes, and answer values."

	indexes with: values do: [ :index :each | self at: index put: each ].
	^ values
]

{ #category : 'replacing' }
SequenceableCollection >> atAllPut: anObject [
	"Make every element anObject."

	self from: 1 to: self size put: anObject
]

{ #category : 'replacing' }
SequenceableCollection >> atLast: offset put: anObject [
	"Store anObject at offset from the end, where 1 is the last."

	^ self at: self size + 1 - offset put: anObject
]

{ #category : 'replacing' }
SequenceableCollection >> atWrap: index put: anObject [
	"Store anObject at index, counting round and round."

	^ self at: index - 1 \\ self size + 1 put: anObject
]

{ #category : 'replacing' }
SequenceableCollection >> from: start to: stop put: anObject [
	"Store anObject at every index from start to stop, and answer it."

	start to: stop do: [ :index | self at: index put: anObject ].
	^ anObject
]

{ #category : 'replacing' }
SequenceableCollection >> remove: anObject ifAbsent: absentBlock [
	"Refuse: only the subclasses that can shrink remove elements."

	^ self shouldNotImplement
]

{ #category : 'replacing' }
SequenceableCollection >> replace: aBlock [
	"Replace each element with what aBlock answers for it."

	1 to: self size do: [ :index | self at: index put: (aBlock value: (self at: index)) ]
]

{ #category : 'replacing' }
SequenceableCollection >> replaceAll: old with: new [
	"Replace each element that equals old with new."

	1 to: self size do: [ :index | (self at: index) = old ifTrue: [ self at: index put: new ] ]
]

{ #category : 'replacing' }
SequenceableCollection >> replaceFrom: start to: stop with: replacement [
	"Overwrite start to stop with replacement, which must have just that many elements."

	stop - start + 1 = replacement size ifFalse: [ ^ self error: 'Size of replacement doesnt match' ].
	^ self replaceFrom: start to: stop with: replacement startingAt: 1
]

{ #category : 'replacing' }
SequenceableCollection >> replaceFrom: start to: stop with: replacement startingAt: sourceStart [
	"Overwrite start to stop with the elements of replacement from sourceStart on."

	0 to: stop - start do: [ :offset | self at: start + offset put: (replacement at: sourceStart + offset) ]
]

{ #category : 'replacing' }
SequenceableCollection >> shuffle [
	"Put the elements in a random order."

	^ self shuffleBy: SharedRandom globalGenerator
]

{ #category : 'replacing' }
SequenceableCollection >> shuffleBy: aGenerator [
	"Put the elements in an order chosen by the random number generator."

	self size to: 2 by: -1 do: [ :unsettled | self swap: unsettled with: (aGenerator nextInteger: unsettled) ]
]

{ #category : 'replacing' }
SequenceableCollection >> swap: oneIndex with: otherIndex [
	"Exchange the elements at two indexes."

	| held |
	held := self at: otherIndex.
	self at: otherIndex put: (self at: oneIndex).
	self at: oneIndex put: held
]

{ #category : 'comparing' }
SequenceableCollection >> = anObject [
	"Answer whether anObject is a like collection with equal elements in the same order."

	^ self == anObject or: [ self species == anObject species and: [ self hasEqualElements: anObject ] ]
]

{ #category : 'comparing' }
SequenceableCollection >> hasEqualElements: aCollection [
	"Answer whether aCollection, of whatever sequenceable class, has equal elements in the same order."

	(self isSequenceOfSameSize: aCollection) ifFalse: [ ^ false ].
	1 to: self size do: [ :i | (self at: i) = (aCollection at: i) ifFalse: [ ^ false ] ].
	^ true
]

{ #category : 'comparing' }
SequenceableCollection >> hash [
	"Answer the hash that an Array of the elements has in Pharo; of a very long collection, only a sample counts."

	| size stride result index |
	size := self size.
	stride := (size bitShift: -16) + 1.
	result := 13056.
	index := 1.
	[ index <= size ] whileTrue: [
		result := (result + (self at: index) hash) hashMultiply.
		index := index + stride ].
	^ result
]

{ #category : 'converting' }
SequenceableCollection >> asFloatArray [
	"Answer a Float32Array of the elements."

	^ Float32Array withAll: self
]

{ #category : 'converting' }
SequenceableCollection >> asIntegerArray [
	"Answer an IntegerArray of the elements."

	^ IntegerArray withAll: self
]

{ #category : 'converting' }
SequenceableCollection >> asStringWithCr [
	"Answer the printed forms of the elements, each on its own line."

	^ String streamContents: [ :stream | self printOn: stream delimiter: String cr ]
]

{ #category : 'converting' }
SequenceableCollection >> asWordArray [
	"Answer a WordArray of the elements."

	^ WordArray withAll: self
]

{ #category : 'converting' }
SequenceableCollection >> bind: aBlock [
	"Answer the value of aBlock with the elements as its arguments."
	"(#(4 5) bind: [ :a :b | a * b ]) >>> 20"

	^ aBlock valueWithArguments: self asArray
]

{ #category : 'streaming' }
SequenceableCollection >> putOn: aStream [
	"Write the elements to aStream; this is what << does."

	self do: [ :each | each putOn: aStream ]
]

{ #category : 'streaming' }
SequenceableCollection >> readStream [
	"Answer a stream that reads the elements."

	^ ReadStream on: self
]

{ #category : 'streaming' }
SequenceableCollection >> readStreamDo: aBlock [
	"Answer aBlock's value for a stream that reads the elements."

	^ aBlock value: self readStream
]

{ #category : 'streaming' }
SequenceableCollection >> writeStream [
	"Answer a stream that writes over this collection from its start."

	^ WriteStream on: self
]

{ #category : 'streaming' }
SequenceableCollection >> writeStreamDo: aBlock [
	"Answer aBlock's value for a stream that writes over this collection."

	^ aBlock value: self writeStream
]

{ #category : 'private' }
SequenceableCollection >> errorOutOfBounds [

	^ SubscriptOutOfBounds signal
]

{ #category : 'private' }
SequenceableCollection >> errorIndex: index [

	index isInteger ifFalse: [ ^ self errorNonIntegerIndex ].
	^ SubscriptOutOfBounds signalFor: index lowerBound: 1 upperBound: self size in: self
]

{ #category : 'private' }
SequenceableCollection >> isSequenceOfSameSize: anObject [

	^ ((anObject isCollection and: [ anObject isSequenceable ]) or: [ anObject isKindOf: SequenceableCollection ])
		and: [ anObject size = self size ]
]

{ #category : 'private' }
SequenceableCollection >> matches: aCollection by: aBlock [

	(self isSequenceOfSameSize: aCollection) ifFalse: [ ^ false ].
	self with: aCollection do: [ :a :b | (aBlock value: a value: b) ifFalse: [ ^ false ] ].
	^ true
]

{ #category : 'private' }
SequenceableCollection >> resultOfSize: size [
	"A like collection whose elements can all be stored with at:put:."

	^ self species ofSize: size
]

{ #category : 'private' }
SequenceableCollection >> resultOfSize: size by: indexBlock [

	| result |
	result := self resultOfSize: size.
	1 to: size do: [ :index | result at: index put: (indexBlock value: index) ].
	^ result
]
