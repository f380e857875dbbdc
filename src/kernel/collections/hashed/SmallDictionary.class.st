"
A dictionary for a handful of entries, which searches them one by one and keeps their order.
"
Class {
	#name : 'SmallDictionary',
	#superclass : 'Collection',
	#traits : 'TKeyedCollection',
	#classTraits : 'TKeyedCollection classTrait',
	#instVars : [ 'keys', 'values', 'size' ],
	#package : 'Kernel'
}

{ #category : 'instance creation' }
SmallDictionary class >> new: count [
	"Answer an empty dictionary."

	^ self new
]

{ #category : 'initialization' }
SmallDictionary >> initialize [
	"Start without entries."

	super initialize.
	self removeAll
]

{ #category : 'accessing' }
SmallDictionary >> associationAt: aKey ifAbsent: absentBlock [
	"Answer a new association of aKey with its value, or the value of absentBlock."

	^ aKey -> (self at: aKey ifAbsent: [ ^ absentBlock value ])
]

{ #category : 'accessing' }
SmallDictionary >> at: aKey ifAbsent: absentBlock [
	"Answer the value at aKey, or the value of absentBlock."

	^ values at: (self findIndexForKey: aKey) ifAbsent: absentBlock
]

{ #category : 'accessing' }
SmallDictionary >> at: aKey put: anObject [
	"Store anObject at aKey, and answer it."

	| index |
	index := self findIndexForKey: aKey.
	index > 0 ifTrue: [ ^ values at: index put: anObject ].
	size = keys size ifTrue: [
		keys := keys grownBy: size + 2.
		values := values grownBy: size + 2 ].
	keys at: (size := size + 1) put: aKey.
	^ values at: size put: anObject
]

{ #category : 'accessing' }
SmallDictionary >> capacity [
	"Answer how many entries fit before the dictionary has to grow."

	^ keys size
]

{ #category : 'accessing' }
SmallDictionary >> size [
	"Answer the number of entries."

	^ size
]

{ #category : 'removing' }
SmallDictionary >> removeAll [
	"Remove every entry."

	keys := values := #().
	size := 0
]

{ #category : 'removing' }
SmallDictionary >> removeKey: aKey ifAbsent: absentBlock [
	"Remove aKey and answer its value, or answer the value of absentBlock."

	| index removed |
	index := self findIndexForKey: aKey.
	removed := values at: index ifAbsent: [ ^ absentBlock value ].
	keys := keys copyWithoutIndex: index.
	values := values copyWithoutIndex: index.
	size := size - 1.
	^ removed
]

{ #category : 'removing' }
SmallDictionary >> empty [
	self removeAll
]

{ #category : 'testing' }
SmallDictionary >> isHealthy [
	"Answer whether the keys are still distinct."

	^ (1 to: size) allSatisfy: [ :i | (self findIndexForKey: (keys at: i)) = i ]
]

{ #category : 'enumerating' }
SmallDictionary >> associationsDo: aBlock [
	"Evaluate aBlock with a new association for each entry."

	1 to: size do: [ :i | aBlock value: (keys at: i) -> (values at: i) ]
]

{ #category : 'copying' }
SmallDictionary >> postCopy [
	"Give the copy entries of its own."

	keys := keys copy.
	values := values copy
]

{ #category : 'set operations' }
SmallDictionary >> difference: aCollection [
	"Answer the entries whose value aCollection lacks."

	^ self reject: [ :each | aCollection includes: each ]
]

{ #category : 'private' }
SmallDictionary >> findIndexForKey: aKey [

	1 to: size do: [ :i | (keys at: i) = aKey ifTrue: [ ^ i ] ].
	^ 0
]
