"
A cache that forgets the value that was used longest ago.
"
Class {
	#name : 'LRUCache',
	#superclass : 'AbstractCache',
	#instVars : [ 'lruList', 'keyIndex' ],
	#package : 'Kernel'
}

{ #category : 'initialization' }
LRUCache >> initialize [
	"Start empty."

	super initialize.
	lruList := DoubleLinkedList new.
	keyIndex := Dictionary new
]

{ #category : 'accessing' }
LRUCache >> at: aKey ifAbsentPut: aBlock [
	"Answer the value at aKey, computed by aBlock if it is missing."
	"(LRUCache new at: 4 ifAbsentPut: [ :key | key squared ]) >>> 16"

	^ self critical: [
		(self usableLinkAt: aKey)
			ifNil: [
				| computed |
				computed := aBlock cull: aKey.
				misses := misses + 1.
				self at: aKey put: computed ]
			ifNotNil: [ :link |
				hits := hits + 1.
				(lruList addLast: (lruList removeLink: link)) value value ] ]
]

{ #category : 'accessing' }
LRUCache >> at: aKey put: anObject [
	"Store anObject at aKey, and answer it."

	self critical: [
		self removeKey: aKey ifAbsent: nil.
		keyIndex at: aKey put: (lruList addLast: aKey -> anObject).
		totalWeight := totalWeight + (self weightOf: anObject).
		[ totalWeight > maximumWeight and: [ lruList notEmpty ] ] whileTrue: [ self removeKey: lruList first key ] ].
	^ anObject
]

{ #category : 'accessing' }
LRUCache >> size [
	"Answer the number of values."

	^ keyIndex size
]

{ #category : 'removing' }
LRUCache >> removeAll [
	"Forget every value."

	keyIndex keys do: [ :key | self removeKey: key ]
]

{ #category : 'removing' }
LRUCache >> removeKey: aKey ifAbsent: absentBlock [
	"Forget the value at aKey and answer it, or answer the value of absentBlock."

	^ self critical: [
		| removed |
		removed := (lruList removeLink: (keyIndex removeKey: aKey ifAbsent: [ ^ absentBlock value ])) value value.
		totalWeight := totalWeight - (self weightOf: removed).
		removed ]
]

{ #category : 'enumerating' }
LRUCache >> keysAndValuesDo: aBlock [
	"Evaluate aBlock with each key and its value, the least recently used first."

	lruList do: [ :each | aBlock value: each key value: each value ]
]

{ #category : 'testing' }
LRUCache >> includesKey: aKey [
	"Answer whether there is a value at aKey."

	^ keyIndex includesKey: aKey
]

{ #category : 'testing' }
LRUCache >> isEmpty [
	"Answer whether there are no values."

	^ keyIndex isEmpty
]

{ #category : 'testing' }
LRUCache >> validateInvariantWith: anAsserter [
	"Assert that the index and the order of use agree, and that the weight is within bounds."

	anAsserter assert: (lruList collect: #key as: Set) = keyIndex keys asSet.
	anAsserter assert: totalWeight <= maximumWeight
]

{ #category : 'private' }
LRUCache >> usableLinkAt: aKey [

	^ keyIndex at: aKey ifAbsent: nil
]
