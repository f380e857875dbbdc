"
A dictionary whose values may be trees again, reached by a path of keys.
"
Class {
	#name : 'KeyedTree',
	#superclass : 'Dictionary',
	#package : 'Kernel'
}

{ #category : 'accessing' }
KeyedTree >> allKeys [
	"Answer the keys at every depth, each before those under it."

	^ self keysSortedSafely
		flatCollect: [ :key | (self isSubtree: (self at: key)) ifTrue: [ { key } , (self at: key) allKeys ] ifFalse: [ { key } ] ]
		as: OrderedCollection
]

{ #category : 'accessing' }
KeyedTree >> atPath: path [
	"Answer the value that the keys of path lead to."

	^ self atPath: path ifAbsent: [ self errorKeyNotFound: path ]
]

{ #category : 'accessing' }
KeyedTree >> atPath: path ifAbsent: absentBlock [
	"Answer the value that the keys of path lead to, or the value of absentBlock."

	^ path inject: self into: [ :node :key | node at: key ifAbsent: [ ^ absentBlock value ] ]
]

{ #category : 'accessing' }
KeyedTree >> atPath: path ifAbsentPut: aBlock [
	"Answer the value that the keys of path lead to, storing the value of aBlock there first if there is none."

	^ path isEmpty ifTrue: [ self ] ifFalse: [ (self parentAtPath: path) at: path last ifAbsentPut: aBlock ]
]

{ #category : 'accessing' }
KeyedTree >> atPath: path put: anObject [
	"Store anObject where the keys of path lead, creating subtrees on the way, and answer it."

	^ (self parentAtPath: path) at: path last put: anObject
]

{ #category : 'accessing' }
KeyedTree >> subtrees [
	"Answer the values that are trees, in the order of their keys."

	^ self keysSortedSafely collect: [ :key | self at: key ] thenSelect: [ :each | self isSubtree: each ]
]

{ #category : 'adding' }
KeyedTree >> merge: aTree [
	"Store the entries of aTree here, merging the subtrees that both have."

	aTree keysAndValuesDo: [ :key :theirs |
		| mine |
		mine := self at: key ifAbsent: nil.
		((self isSubtree: mine) and: [ self isSubtree: theirs ]) ifTrue: [ mine merge: theirs ] ifFalse: [ self at: key put: theirs ] ]
]

{ #category : 'removing' }
KeyedTree >> removePath: path [
	"Remove the value that the keys of path lead to, and answer it."

	^ self removePath: path ifAbsent: [ self errorKeyNotFound: path ]
]

{ #category : 'removing' }
KeyedTree >> removePath: path ifAbsent: absentBlock [
	"Remove the value that the keys of path lead to and answer it, or answer the value of absentBlock."

	^ (self atPath: path allButLast ifAbsent: [ ^ absentBlock value ]) removeKey: path last ifAbsent: absentBlock
]

{ #category : 'copying' }
KeyedTree >> postCopy [
	"Give the copy subtrees of its own."

	super postCopy.
	self associationsDo: [ :each | (self isSubtree: each value) ifTrue: [ each value: each value copy ] ]
]

{ #category : 'private' }
KeyedTree >> isSubtree: anObject [

	^ anObject isKindOf: KeyedTree
]

{ #category : 'private' }
KeyedTree >> parentAtPath: path [

	^ path allButLast inject: self into: [ :node :key | node at: key ifAbsentPut: [ self copyEmpty ] ]
]
