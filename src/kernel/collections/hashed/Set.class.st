"
An unordered collection in which no two elements are equal.
"
Class {
	#name : 'Set',
	#superclass : 'HashedCollection',
	#package : 'Kernel'
}

{ #category : 'sizing' }
Set class >> sizeFor: count [
	"Answer the table size that holds count elements without growing."

	^ HashTableSizes atLeast: count * 4 // 3
]

{ #category : 'accessing' }
Set >> like: anObject [
	"Answer the element that equals anObject, or nil."

	^ self like: anObject ifAbsent: nil
]

{ #category : 'accessing' }
Set >> like: anObject ifAbsent: absentBlock [
	"Answer the element that equals anObject, or the value of absentBlock."

	^ (array at: (self scanFor: anObject)) ifNil: [ absentBlock value ] ifNotNil: [ :entry | entry enclosedElement ]
]

{ #category : 'adding' }
Set >> add: anObject [
	"Add anObject unless an equal element is there, and answer it."

	| slot |
	slot := self scanFor: anObject.
	(array at: slot) ifNil: [ self atNewIndex: slot put: anObject asCollectionElement ].
	^ anObject
]

{ #category : 'removing' }
Set >> remove: anObject ifAbsent: absentBlock [
	"Remove the element that equals anObject and answer anObject, or answer the value of absentBlock."

	| slot |
	slot := self scanFor: anObject.
	(array at: slot) ifNil: [ ^ absentBlock value ].
	self removeSlot: slot.
	^ anObject
]

{ #category : 'testing' }
Set >> includes: anObject [
	"Answer whether some element equals anObject."

	^ (array at: (self scanFor: anObject)) ~~ nil
]

{ #category : 'testing' }
Set >> occurrencesOf: anObject [
	"Answer 1 if anObject is included, otherwise 0."

	^ (self includes: anObject) ifTrue: [ 1 ] ifFalse: [ 0 ]
]

{ #category : 'comparing' }
Set >> = anObject [
	"Answer whether anObject is a set with equal elements."

	^ self == anObject or: [ (anObject isKindOf: Set) and: [ tally = anObject size and: [ anObject includesAll: self ] ] ]
]

{ #category : 'comparing' }
Set >> hash [
	"Answer a hash that does not depend on the order of the elements."

	^ super hash
]

{ #category : 'enumerating' }
Set >> collect: aBlock [
	"Answer a set of what aBlock answers for each element."

	^ self collect: aBlock as: self species
]

{ #category : 'enumerating' }
Set >> do: aBlock [
	"Evaluate aBlock with each element, in no particular order."

	1 to: array size do: [ :slot | (array at: slot) ifNotNil: [ :entry | aBlock value: entry enclosedElement ] ]
]

{ #category : 'copying' }
Set >> copyWithout: anObject [
	"Answer a copy without anObject."

	^ self copy remove: anObject ifAbsent: nil; yourself
]

{ #category : 'set operations' }
Set >> difference: aCollection [
	"Answer the elements that aCollection lacks."

	^ self copy removeAllFoundIn: aCollection; yourself
]

{ #category : 'set operations' }
Set >> intersection: aCollection [
	"Answer the elements that are in both collections."

	| common |
	common := self copyEmpty.
	aCollection select: [ :each | self includes: each ] thenDo: [ :each | common add: each ].
	^ common
]

{ #category : 'converting' }
Set >> asSet [
	"Answer the receiver."

	^ self
]

{ #category : 'private' }
Set >> keyOfEntry: entry [

	^ entry enclosedElement
]

{ #category : 'private' }
Set >> scanFor: anObject [

	<primitive: 'setScan'>
	| size slot entry |
	size := array size.
	slot := anObject hash \\ size + 1.
	[ (entry := array at: slot) == nil or: [ entry enclosedElement = anObject ] ] whileFalse: [
		slot := slot = size ifTrue: [ 1 ] ifFalse: [ slot + 1 ] ].
	^ slot
]
