"
A hash table with linear probing. Its sizes and growth are Pharo's, so that elements come out in the same order.
"
Class {
	#name : 'HashedCollection',
	#superclass : 'Collection',
	#instVars : [ 'tally', 'array' ],
	#package : 'Kernel'
}

{ #category : 'instance creation' }
HashedCollection class >> new [
	"Answer an empty collection."

	^ self basicNew initialize: 5; yourself
]

{ #category : 'instance creation' }
HashedCollection class >> new: count [
	"Answer an empty collection with room for count elements."

	^ self basicNew initialize: (self sizeFor: count); yourself
]

{ #category : 'sizing' }
HashedCollection class >> sizeFor: count [
	"Answer the table size that holds count elements without growing."

	^ count < 4 ifTrue: [ 5 ] ifFalse: [ HashTableSizes atLeast: count + 1 * 4 // 3 ]
]

{ #category : 'testing' }
HashedCollection class >> isAbstract [
	"Answer whether this class only exists to be subclassed."

	^ self == HashedCollection
]

{ #category : 'accessing' }
HashedCollection >> capacity [
	"Answer the size of the table."

	^ array size
]

{ #category : 'accessing' }
HashedCollection >> size [
	"Answer the number of elements."

	^ tally
]

{ #category : 'adding' }
HashedCollection >> add: anObject withOccurrences: count [
	"Add anObject unless count is 0, and answer it; it can be there only once."

	^ count > 0 ifTrue: [ self add: anObject ] ifFalse: [ anObject ]
]

{ #category : 'removing' }
HashedCollection >> removeAll [
	"Remove every element."

	array := array class new: array size.
	tally := 0
]

{ #category : 'set operations' }
HashedCollection >> union: aCollection [
	"Answer a copy with the elements of aCollection added."

	^ self , aCollection
]

{ #category : 'copying' }
HashedCollection >> postCopy [
	"Give the copy a table of its own."

	array := array copy
]

{ #category : 'hashing' }
HashedCollection >> compact [
	"Shrink the table to what the elements need."

	self growTo: (self class sizeFor: tally)
]

{ #category : 'hashing' }
HashedCollection >> isHealthy [
	"Answer whether every entry can be found, which fails once a key's hash has changed."

	array withIndexDo: [ :entry :slot | (entry isNil or: [ (self scanFor: (self keyOfEntry: entry)) = slot ]) ifFalse: [ ^ false ] ].
	^ true
]

{ #category : 'hashing' }
HashedCollection >> rehash [
	"Put the entries where their present hashes say, and merge those that have become equal."

	self growTo: array size
]

{ #category : 'private' }
HashedCollection >> array [

	^ array
]

{ #category : 'private' }
HashedCollection >> atNewIndex: slot put: entry [

	array at: slot put: entry.
	tally := tally + 1.
	tally * 4 >= (array size * 3) ifTrue: [ self fullCheck ]
]

{ #category : 'private' }
HashedCollection >> errorNoFreeSpace [

	^ self error: 'There is no free space in this collection!'
]

{ #category : 'private' }
HashedCollection >> findElementOrNil: aKey [

	^ self scanFor: aKey
]

{ #category : 'private' }
HashedCollection >> fixCollisionsFrom: freed [
	"Entries that probed past the freed slot would be lost behind it, so each is placed again."

	| slot entry |
	slot := freed.
	[ (entry := array at: (slot := slot \\ array size + 1)) isNil ] whileFalse: [
		array at: slot put: nil.
		array at: (self scanForEmptySlotFor: (self keyOfEntry: entry)) put: entry ]
]

{ #category : 'private' }
HashedCollection >> fullCheck [

	| free |
	free := array size - tally.
	(free = 0 or: [ free < (array size bitShift: -2) ]) ifTrue: [ self grow ]
]

{ #category : 'private' }
HashedCollection >> grow [

	| entries size |
	entries := array.
	size := HashTableSizes atLeast: array size * 2.
	array := entries class new: size.
	(self refillNativelyFrom: entries) ifTrue: [ ^ self ].
	array := entries.
	self growTo: size
]

{ #category : 'private' }
HashedCollection >> growTo: size [

	| entries |
	entries := array.
	array := entries class new: size.
	tally := 0.
	1 to: entries size do: [ :index | (entries at: index) ifNotNil: [ :entry | self noCheckAdd: entry ] ]
]

{ #category : 'private' }
HashedCollection >> initialize: size [

	array := Array new: size.
	tally := 0
]

{ #category : 'private' }
HashedCollection >> keyOfEntry: entry [

	^ self subclassResponsibility
]

{ #category : 'private' }
HashedCollection >> noCheckAdd: entry [

	| slot |
	slot := self scanFor: (self keyOfEntry: entry).
	(array at: slot) ifNil: [ tally := tally + 1 ].
	array at: slot put: entry
]

{ #category : 'private' }
HashedCollection >> removeSlot: slot [

	array at: slot put: nil.
	tally := tally - 1.
	self fixCollisionsFrom: slot
]

{ #category : 'private' }
HashedCollection >> scanFor: aKey [
	"The slot that holds aKey, or the free one where it belongs. The table always has a free slot."

	^ self subclassResponsibility
]

{ #category : 'private' }
HashedCollection >> scanForEmptySlotFor: aKey [
	"Going through scanFor: keeps a subclass's own idea of equality."

	| slot |
	slot := self scanFor: aKey.
	[ (array at: slot) isNil ] whileFalse: [ slot := slot \\ array size + 1 ].
	^ slot
]

{ #category : 'private' }
HashedCollection >> scanFor: aKey hashedBy: hashBlock comparedBy: equalBlock [

	| slot entry |
	slot := ((hashBlock ifNil: [ #hash ]) value: aKey) \\ array size + 1.
	[ (entry := array at: slot) isNil or: [ (equalBlock ifNil: [ #= ]) value: (self keyOfEntry: entry) value: aKey ] ]
		whileFalse: [ slot := slot \\ array size + 1 ].
	^ slot
]

{ #category : 'private' }
HashedCollection >> refillFrom: entries keyed: areAssociations byIdentity: aBoolean [

	<primitive: 'tableRefill'>
	^ false
]

{ #category : 'private' }
HashedCollection >> refillNativelyFrom: entries [
	"Answers whether it could. A subclass may place its entries by rules of its own."

	| kind |
	kind := self class.
	(kind == Dictionary or: [ kind == Set ]) ifTrue: [ ^ self refillFrom: entries keyed: kind == Dictionary byIdentity: false ].
	^ (kind == IdentityDictionary or: [ kind == IdentitySet and: [ (entries identityIncludes: nil asCollectionElement) not ] ])
		and: [ self refillFrom: entries keyed: kind == IdentityDictionary byIdentity: true ]
]
