"
An unordered collection of values, each stored at a key. Keys are compared with =.
"
Class {
	#name : 'Dictionary',
	#superclass : 'HashedCollection',
	#traits : 'TKeyedCollection',
	#classTraits : 'TKeyedCollection classTrait',
	#package : 'Kernel'
}

{ #category : 'accessing' }
Dictionary >> associationAt: aKey ifAbsent: absentBlock [
	"Answer the association for aKey, or the value of absentBlock."

	^ (array at: (self scanFor: aKey)) ifNil: [ absentBlock value ]
]

{ #category : 'accessing' }
Dictionary >> at: aKey ifAbsent: absentBlock [
	"Answer the value at aKey, or the value of absentBlock."
	"(Dictionary new at: #a ifAbsent: [ 0 ]) >>> 0"

	<primitive: 'dictionaryAt'>
	| entry |
	entry := array at: (self scanFor: aKey).
	^ entry == nil ifTrue: [ absentBlock value ] ifFalse: [ entry value ]
]

{ #category : 'accessing' }
Dictionary >> at: aKey put: anObject [
	"Store anObject at aKey, and answer it."

	<primitive: 'dictionaryAtPut'>
	| slot entry |
	slot := self scanFor: aKey.
	entry := array at: slot.
	entry == nil
		ifTrue: [ self atNewIndex: slot put: (Association basicNew key: aKey value: anObject) ]
		ifFalse: [ entry value: anObject ].
	^ anObject
]

{ #category : 'accessing' }
Dictionary >> at: aKey [
	"Answer the value at aKey, or signal KeyNotFound."
	"({ #a -> 1 } asDictionary at: #a) >>> 1"

	<primitive: 'dictionaryAt'>
	^ self at: aKey ifAbsent: [ self errorKeyNotFound: aKey ]
]

{ #category : 'accessing' }
Dictionary >> at: aKey ifAbsentPut: aBlock [
	"Answer the value at aKey, after storing the block's value there if there is none."

	<primitive: 'dictionaryAt'>
	^ self at: aKey ifAbsent: [ self at: aKey put: aBlock value ]
]

{ #category : 'adding' }
Dictionary >> add: anAssociation [
	"Include anAssociation itself, or store its value if the key is there already, and answer it."

	| slot |
	slot := self scanFor: anAssociation key.
	(array at: slot)
		ifNil: [ self atNewIndex: slot put: anAssociation ]
		ifNotNil: [ :entry | entry value: anAssociation value ].
	^ anAssociation
]

{ #category : 'removing' }
Dictionary >> removeKey: aKey ifAbsent: absentBlock [
	"Remove aKey and answer its value, or answer the value of absentBlock."

	| slot entry |
	slot := self scanFor: aKey.
	entry := (array at: slot) ifNil: [ ^ absentBlock value ].
	self removeSlot: slot.
	^ entry value
]

{ #category : 'testing' }
Dictionary >> includesKey: aKey [
	"Answer whether there is a value at aKey."

	^ (array at: (self scanFor: aKey)) ~~ nil
]

{ #category : 'enumerating' }
Dictionary >> associationsDo: aBlock [
	"Evaluate aBlock with each association, in no particular order."

	1 to: array size do: [ :slot | (array at: slot) ifNotNil: [ :entry | aBlock value: entry ] ]
]

{ #category : 'copying' }
Dictionary >> postCopy [
	"Give the copy associations of its own."

	array := array collect: [ :entry | entry copy ]
]

{ #category : 'private' }
Dictionary >> keyOfEntry: entry [

	^ entry key
]

{ #category : 'private' }
Dictionary >> scanFor: aKey [

	<primitive: 'dictionaryScan'>
	| size slot entry |
	size := array size.
	slot := aKey hash \\ size + 1.
	[ (entry := array at: slot) == nil or: [ entry key = aKey ] ] whileFalse: [
		slot := slot = size ifTrue: [ 1 ] ifFalse: [ slot + 1 ] ].
	^ slot
]
