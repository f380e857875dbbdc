"
A dictionary that remembers the order in which its keys were first stored. The first size elements of orderedKeys are those keys.
"
Class {
	#name : 'OrderedDictionary',
	#superclass : 'Collection',
	#traits : 'TKeyedCollection',
	#classTraits : 'TKeyedCollection classTrait',
	#instVars : [ 'dictionary', 'orderedKeys' ],
	#package : 'Kernel'
}

{ #category : 'instance creation' }
OrderedDictionary class >> new [
	"Answer an empty dictionary."

	^ self new: 10
]

{ #category : 'instance creation' }
OrderedDictionary class >> new: count [
	"Answer an empty dictionary with room for count entries."

	^ self basicNew initialize: count; yourself
]

{ #category : 'accessing' }
OrderedDictionary >> associationAt: aKey ifAbsent: absentBlock [
	"Answer the association for aKey, or the value of absentBlock."

	^ dictionary associationAt: aKey ifAbsent: absentBlock
]

{ #category : 'accessing' }
OrderedDictionary >> at: aKey ifAbsent: absentBlock [
	"Answer the value at aKey, or the value of absentBlock."

	^ dictionary at: aKey ifAbsent: absentBlock
]

{ #category : 'accessing' }
OrderedDictionary >> at: aKey put: anObject [
	"Store anObject at aKey, and answer it; a new key goes last."

	| before |
	before := dictionary size.
	dictionary at: aKey put: anObject.
	dictionary size > before ifTrue: [ self recordKey: aKey ].
	^ anObject
]

{ #category : 'accessing' }
OrderedDictionary >> capacity [
	"Answer the size of the hash table."

	^ dictionary capacity
]

{ #category : 'accessing' }
OrderedDictionary >> identityIndexOfKey: aKey [
	"Answer the position of aKey itself, or 0."

	^ self identityIndexOfKey: aKey ifAbsent: 0
]

{ #category : 'accessing' }
OrderedDictionary >> identityIndexOfKey: aKey ifAbsent: absentBlock [
	"Answer the position of aKey itself, or the value of absentBlock."

	^ self keys identityIndexOf: aKey ifAbsent: absentBlock
]

{ #category : 'accessing' }
OrderedDictionary >> indexOfKey: aKey [
	"Answer the position of aKey, or 0."

	^ self indexOfKey: aKey ifAbsent: 0
]

{ #category : 'accessing' }
OrderedDictionary >> indexOfKey: aKey ifAbsent: absentBlock [
	"Answer the position of aKey, or the value of absentBlock."

	^ (dictionary includesKey: aKey) ifTrue: [ self orderedKeysIndexOf: aKey ] ifFalse: [ absentBlock value ]
]

{ #category : 'accessing' }
OrderedDictionary >> keyAtIndex: index [
	"Answer the key at that position."

	^ self keyAtIndex: index ifAbsent: [ self errorInvalidIndex: index ]
]

{ #category : 'accessing' }
OrderedDictionary >> keyAtIndex: index ifAbsent: absentBlock [
	"Answer the key at that position, or the value of absentBlock."

	^ (index between: 1 and: self size) ifTrue: [ orderedKeys at: index ] ifFalse: [ absentBlock value ]
]

{ #category : 'accessing' }
OrderedDictionary >> keys [
	"Answer an Array of the keys in order."

	^ orderedKeys first: self size
]

{ #category : 'accessing' }
OrderedDictionary >> size [
	"Answer the number of entries."

	^ dictionary size
]

{ #category : 'adding' }
OrderedDictionary >> add: anAssociation [
	"Include anAssociation itself, or store its value if the key is there already, and answer it."

	| before |
	before := dictionary size.
	dictionary add: anAssociation.
	dictionary size > before ifTrue: [ self recordKey: anAssociation key ].
	^ anAssociation
]

{ #category : 'adding' }
OrderedDictionary >> addAll: aCollection [
	"Store the associations of aCollection in their order, and answer it."

	aCollection == self ifFalse: [ aCollection associationsDo: [ :each | self at: each key put: each value ] ].
	^ aCollection
]

{ #category : 'removing' }
OrderedDictionary >> removeAll [
	"Remove every entry."

	dictionary removeAll.
	orderedKeys atAllPut: nil
]

{ #category : 'removing' }
OrderedDictionary >> removeKey: aKey ifAbsent: absentBlock [
	"Remove aKey and answer its value, or answer the value of absentBlock."

	(dictionary includesKey: aKey) ifFalse: [ ^ absentBlock value ].
	self orderedKeysRemove: aKey.
	^ dictionary removeKey: aKey
]

{ #category : 'testing' }
OrderedDictionary >> includesKey: aKey [
	"Answer whether there is a value at aKey."

	^ dictionary includesKey: aKey
]

{ #category : 'testing' }
OrderedDictionary >> isHealthy [
	"Answer whether every entry can be found, which fails once a key's hash has changed."

	^ dictionary isHealthy
]

{ #category : 'enumerating' }
OrderedDictionary >> associationsDo: aBlock [
	"Evaluate aBlock with each association in order."

	self keysDo: [ :each | aBlock value: (dictionary associationAt: each) ]
]

{ #category : 'enumerating' }
OrderedDictionary >> keysDo: aBlock [
	"Evaluate aBlock with each key in order."

	orderedKeys from: 1 to: self size do: aBlock
]

{ #category : 'comparing' }
OrderedDictionary >> hash [
	"Answer a hash of the entries."

	^ dictionary hash
]

{ #category : 'copying' }
OrderedDictionary >> postCopy [
	"Give the copy entries of its own."

	dictionary := dictionary copy.
	orderedKeys := orderedKeys copy
]

{ #category : 'printing' }
OrderedDictionary >> printElementsOn: aStream [
	"Write the entries in order, or just the size if there are more than 100."

	self size > 100
		ifTrue: [ aStream nextPutAll: '(size '; print: self size; nextPut: $) ]
		ifFalse: [ self associations printElementsOn: aStream ]
]

{ #category : 'private' }
OrderedDictionary >> dictionary [

	^ dictionary
]

{ #category : 'private' }
OrderedDictionary >> dictionaryClass [

	^ Dictionary
]

{ #category : 'private' }
OrderedDictionary >> errorInvalidIndex: index [

	^ SubscriptOutOfBounds signalFor: index lowerBound: (self size min: 1) upperBound: self size in: self
]

{ #category : 'private' }
OrderedDictionary >> initialize: count [

	dictionary := self dictionaryClass new: count.
	orderedKeys := Array new: count
]

{ #category : 'private' }
OrderedDictionary >> orderedKeys [

	^ orderedKeys
]

{ #category : 'private' }
OrderedDictionary >> orderedKeysIndexOf: aKey [

	^ orderedKeys indexOf: aKey
]

{ #category : 'private' }
OrderedDictionary >> orderedKeysRemove: aKey [

	| index |
	index := self orderedKeysIndexOf: aKey.
	orderedKeys replaceFrom: index to: self size - 1 with: orderedKeys startingAt: index + 1.
	orderedKeys at: self size put: nil
]

{ #category : 'private' }
OrderedDictionary >> recordKey: aKey [

	dictionary size > orderedKeys size ifTrue: [ orderedKeys := orderedKeys grownBy: dictionary size ].
	orderedKeys at: dictionary size put: aKey
]
