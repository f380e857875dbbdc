"
What all dictionaries do. A user supplies at:ifAbsent:, at:put:, removeKey:ifAbsent:, associationAt:ifAbsent: and associationsDo:.
"
Trait {
	#name : 'TKeyedCollection',
	#package : 'Kernel'
}

{ #category : 'instance creation' }
TKeyedCollection classSide >> newFrom: aCollection [
	"Answer a dictionary of the associations in aCollection."

	| result |
	result := self new: aCollection size.
	aCollection associationsDo: [ :each | result at: each key put: each value ].
	^ result
]

{ #category : 'instance creation' }
TKeyedCollection classSide >> newFromKeys: keys andValues: values [
	"Answer a dictionary from each of keys to the matching one of values."

	| result |
	result := self new: keys size.
	keys with: values do: [ :eachKey :eachValue | result at: eachKey put: eachValue ].
	^ result
]

{ #category : 'instance creation' }
TKeyedCollection classSide >> newFromPairs: aSequence [
	"Answer a dictionary of alternating keys and values."
	"((Dictionary newFromPairs: #(#a 4 #b 5)) at: #b) >>> 5"

	| result |
	result := self new: aSequence size // 2.
	aSequence pairsDo: [ :eachKey :eachValue | result at: eachKey put: eachValue ].
	^ result
]

{ #category : 'instance creation' }
TKeyedCollection classSide >> newFromArray: anArray [
	"Answer a dictionary of the associations in anArray."

	^ self newFrom: anArray
]

{ #category : 'accessing' }
TKeyedCollection >> associationAt: aKey [
	"Answer the association for aKey; signal KeyNotFound if there is none."

	^ self associationAt: aKey ifAbsent: [ self errorKeyNotFound: aKey ]
]

{ #category : 'accessing' }
TKeyedCollection >> associationAt: aKey ifPresent: aBlock [
	"Answer aBlock's value for the association of aKey, or nil if there is none."

	^ self associationAt: aKey ifPresent: aBlock ifAbsent: nil
]

{ #category : 'accessing' }
TKeyedCollection >> associationAt: aKey ifPresent: aBlock ifAbsent: absentBlock [
	"Answer aBlock's value for the association of aKey, or the value of absentBlock."

	^ aBlock cull: (self associationAt: aKey ifAbsent: [ ^ absentBlock value ])
]

{ #category : 'accessing' }
TKeyedCollection >> associations [
	"Answer an Array of the associations."

	^ Array new: self size streamContents: [ :out | self associationsDo: [ :each | out nextPut: each ] ]
]

{ #category : 'accessing' }
TKeyedCollection >> at: aKey [
	"Answer the value at aKey; signal KeyNotFound if there is none."
	"({ #a -> 4 } asDictionary at: #a) >>> 4"

	^ self at: aKey ifAbsent: [ self errorKeyNotFound: aKey ]
]

{ #category : 'accessing' }
TKeyedCollection >> at: aKey ifAbsentPut: aBlock [
	"Answer the value at aKey, storing the value of aBlock there first if there is none."

	^ self at: aKey ifAbsent: [ self at: aKey put: aBlock value ]
]

{ #category : 'accessing' }
TKeyedCollection >> at: aKey ifPresent: aBlock [
	"Answer aBlock's value for the value at aKey, or nil if there is none."

	^ self at: aKey ifPresent: aBlock ifAbsent: nil
]

{ #category : 'accessing' }
TKeyedCollection >> at: aKey ifPresent: aBlock ifAbsent: absentBlock [
	"Answer aBlock's value for the value at aKey, or the value of absentBlock."

	^ aBlock cull: (self at: aKey ifAbsent: [ ^ absentBlock value ])
]

{ #category : 'accessing' }
TKeyedCollection >> at: aKey ifPresent: aBlock ifAbsentPut: absentBlock [
	"Answer aBlock's value for the value at aKey, or store the value of absentBlock there and answer that."

	^ self at: aKey ifPresent: aBlock ifAbsent: [ self at: aKey put: absentBlock value ]
]

{ #category : 'accessing' }
TKeyedCollection >> at: aKey update: aBlock [
	"Replace the value at aKey with what aBlock answers for it; the key must be there."

	self at: aKey put: (aBlock cull: (self at: aKey))
]

{ #category : 'accessing' }
TKeyedCollection >> at: aKey update: aBlock initial: initial [
	"Replace the value at aKey with what aBlock answers for it, or store the value of initial if there is none."

	self at: aKey put: (self at: aKey ifPresent: aBlock ifAbsent: initial)
]

{ #category : 'accessing' }
TKeyedCollection >> bindingOf: aKey [
	"Answer the association for aKey, or nil."

	^ self associationAt: aKey ifAbsent: nil
]

{ #category : 'accessing' }
TKeyedCollection >> keyAtIdentityValue: anObject [
	"Answer a key whose value is anObject itself; signal ValueNotFound if there is none."

	^ self keyAtIdentityValue: anObject ifAbsent: [ self errorValueNotFound: anObject ]
]

{ #category : 'accessing' }
TKeyedCollection >> keyAtIdentityValue: anObject ifAbsent: absentBlock [
	"Answer a key whose value is anObject itself, or the value of absentBlock."

	self keysAndValuesDo: [ :eachKey :each | each == anObject ifTrue: [ ^ eachKey ] ].
	^ absentBlock value
]

{ #category : 'accessing' }
TKeyedCollection >> keyAtValue: anObject [
	"Answer a key whose value equals anObject; signal ValueNotFound if there is none."

	^ self keyAtValue: anObject ifAbsent: [ self errorValueNotFound: anObject ]
]

{ #category : 'accessing' }
TKeyedCollection >> keyAtValue: anObject ifAbsent: absentBlock [
	"Answer a key whose value equals anObject, or the value of absentBlock."

	self keysAndValuesDo: [ :eachKey :each | anObject = each ifTrue: [ ^ eachKey ] ].
	^ absentBlock value
]

{ #category : 'accessing' }
TKeyedCollection >> keyForIdentity: anObject [
	"Answer a key whose value is anObject itself, or nil."

	^ self keyAtIdentityValue: anObject ifAbsent: nil
]

{ #category : 'accessing' }
TKeyedCollection >> keys [
	"Answer an Array of the keys."

	^ Array new: self size streamContents: [ :out | self keysDo: [ :each | out nextPut: each ] ]
]

{ #category : 'accessing' }
TKeyedCollection >> keysSortedSafely [
	"Answer the keys in order, even if they are of kinds that do not compare with each other."

	^ self keys sort: [ :a :b |
		((a isString and: [ b isString ]) or: [ a isNumber and: [ b isNumber ] ])
			ifTrue: [ a < b ]
			ifFalse: [ a class == b class ifTrue: [ a printString < b printString ] ifFalse: [ a class name < b class name ] ] ]
]

{ #category : 'accessing' }
TKeyedCollection >> values [
	"Answer an Array of the values."

	^ Array new: self size streamContents: [ :out | self valuesDo: [ :each | out nextPut: each ] ]
]

{ #category : 'nested dictionaries' }
TKeyedCollection >> at: outerKey at: innerKey [
	"Answer the value at innerKey in the dictionary at outerKey."

	^ (self at: outerKey) at: innerKey
]

{ #category : 'nested dictionaries' }
TKeyedCollection >> at: outerKey at: innerKey ifAbsent: absentBlock [
	"Answer the value at innerKey in the dictionary at outerKey, or the value of absentBlock."

	^ self at: outerKey ifPresent: [ :inner | inner at: innerKey ifAbsent: absentBlock ] ifAbsent: absentBlock
]

{ #category : 'nested dictionaries' }
TKeyedCollection >> at: outerKey at: innerKey ifAbsentPut: aBlock [
	"Answer the value at innerKey in the dictionary at outerKey, creating whichever is missing."

	^ (self at: outerKey ifAbsentPut: [ self copyEmpty ]) at: innerKey ifAbsentPut: aBlock
]

{ #category : 'nested dictionaries' }
TKeyedCollection >> at: outerKey at: innerKey put: anObject [
	"Store anObject at innerKey in the dictionary at outerKey, creating that if need be."

	^ (self at: outerKey ifAbsentPut: [ self copyEmpty ]) at: innerKey put: anObject
]

{ #category : 'adding' }
TKeyedCollection >> add: anAssociation [
	"Store the value of anAssociation at its key, and answer it."

	self at: anAssociation key put: anAssociation value.
	^ anAssociation
]

{ #category : 'adding' }
TKeyedCollection >> addAll: aCollection [
	"Store the values of aCollection at their keys, which for a sequence are its indexes, and answer it."

	aCollection == self ifFalse: [ aCollection keysAndValuesDo: [ :eachKey :each | self at: eachKey put: each ] ].
	^ aCollection
]

{ #category : 'removing' }
TKeyedCollection >> keysAndValuesRemove: aBlock [
	"Remove the entries whose key and value satisfy aBlock."

	self removeKeys: (self associations select: [ :each | aBlock value: each key value: each value ] thenCollect: #key)
]

{ #category : 'removing' }
TKeyedCollection >> remove: anObject [
	"Refuse: use removeKey:."

	^ self shouldNotImplement
]

{ #category : 'removing' }
TKeyedCollection >> remove: anObject ifAbsent: absentBlock [
	"Refuse: use removeKey:ifAbsent:."

	^ self shouldNotImplement
]

{ #category : 'removing' }
TKeyedCollection >> removeKey: aKey [
	"Remove aKey and answer its value; signal KeyNotFound if there is none."

	^ self removeKey: aKey ifAbsent: [ self errorKeyNotFound: aKey ]
]

{ #category : 'removing' }
TKeyedCollection >> removeKeyAtValue: anObject [
	"Remove a key whose value equals anObject, and answer the value."

	^ self removeKey: (self keyAtValue: anObject)
]

{ #category : 'removing' }
TKeyedCollection >> removeKeys: aCollection [
	"Remove those of the keys in aCollection that are there."

	aCollection do: [ :each | self removeKey: each ifAbsent: nil ]
]

{ #category : 'testing' }
TKeyedCollection >> hasBindingThatBeginsWith: aString [
	"Answer whether some key begins with aString."

	^ self keys anySatisfy: [ :each | each beginsWith: aString ]
]

{ #category : 'testing' }
TKeyedCollection >> includesAssociation: anAssociation [
	"Answer whether the key of anAssociation is here with an equal value."

	^ self at: anAssociation key ifPresent: [ :each | each = anAssociation value ] ifAbsent: false
]

{ #category : 'testing' }
TKeyedCollection >> includesIdentity: anObject [
	"Answer whether anObject itself is a value."

	^ self identityIncludes: anObject
]

{ #category : 'testing' }
TKeyedCollection >> includesKey: aKey [
	"Answer whether there is a value at aKey."

	^ self at: aKey ifPresent: [ true ] ifAbsent: false
]

{ #category : 'testing' }
TKeyedCollection >> isDictionary [
	"Answer true: this is a dictionary."

	^ true
]

{ #category : 'enumerating' }
TKeyedCollection >> associationsSelect: aBlock [
	"Answer a like dictionary of the associations that satisfy aBlock."

	| kept |
	kept := self copyEmpty.
	self associationsDo: [ :each | (aBlock value: each) ifTrue: [ kept at: each key put: each value ] ].
	^ kept
]

{ #category : 'enumerating' }
TKeyedCollection >> collect: aBlock [
	"Answer a like dictionary from each key to what aBlock answers for its value."

	| mapped |
	mapped := self copyEmpty.
	self keysAndValuesDo: [ :eachKey :each | mapped at: eachKey put: (aBlock value: each) ].
	^ mapped
]

{ #category : 'enumerating' }
TKeyedCollection >> do: aBlock [
	"Evaluate aBlock with each value."

	self valuesDo: aBlock
]

{ #category : 'enumerating' }
TKeyedCollection >> flatCollect: aBlock [
	"Answer an OrderedCollection of the elements of the collections that aBlock answers for the values."

	^ self flatCollect: aBlock as: OrderedCollection
]

{ #category : 'enumerating' }
TKeyedCollection >> keysAndValuesDo: aBlock [
	"Evaluate aBlock with each key and its value."

	self associationsDo: [ :each | aBlock value: each key value: each value ]
]

{ #category : 'enumerating' }
TKeyedCollection >> keysDo: aBlock [
	"Evaluate aBlock with each key."

	self associationsDo: [ :each | aBlock value: each key ]
]

{ #category : 'enumerating' }
TKeyedCollection >> select: aBlock [
	"Answer a like dictionary of the entries whose value satisfies aBlock."

	^ self associationsSelect: [ :each | aBlock value: each value ]
]

{ #category : 'enumerating' }
TKeyedCollection >> valuesDo: aBlock [
	"Evaluate aBlock with each value."

	self associationsDo: [ :each | aBlock value: each value ]
]

{ #category : 'enumerating' }
TKeyedCollection >> bindingsDo: aBlock [
	"Evaluate aBlock with each association."

	self associationsDo: aBlock
]

{ #category : 'set operations' }
TKeyedCollection >> difference: aCollection [
	"Answer the entries that a dictionary lacks, or whose value another collection lacks."

	^ self associationsSelect: [ :each | (self is: each in: aCollection) not ]
]

{ #category : 'set operations' }
TKeyedCollection >> intersection: aCollection [
	"Answer the entries that a dictionary has too, or whose value another collection has."

	^ self associationsSelect: [ :each | self is: each in: aCollection ]
]

{ #category : 'comparing' }
TKeyedCollection >> = anObject [
	"Answer whether anObject is a like dictionary with equal values at equal keys."

	self == anObject ifTrue: [ ^ true ].
	(self species == anObject species and: [ self size = anObject size ]) ifFalse: [ ^ false ].
	self associationsDo: [ :each | (anObject includesAssociation: each) ifFalse: [ ^ false ] ].
	^ true
]

{ #category : 'printing' }
TKeyedCollection >> printElementsOn: aStream [
	"Write the entries in the order of their keys, or just the size if there are more than 100."

	aStream nextPut: $(.
	self size <= 100
		ifTrue: [ self keysSortedSafely do: [ :each | aStream print: each -> (self at: each); nextPutAll: ' ' ] ]
		ifFalse: [ aStream nextPutAll: 'size '; print: self size ].
	aStream nextPut: $)
]

{ #category : 'printing' }
TKeyedCollection >> storeOn: aStream [
	"Write an expression that rebuilds the dictionary."

	aStream nextPutAll: '(('; nextPutAll: self class name; nextPutAll: ' new)'.
	self associationsDo: [ :each | aStream nextPutAll: ' add: '; store: each; nextPut: $; ].
	aStream nextPutAll: (self isEmpty ifTrue: [ ')' ] ifFalse: [ ' yourself)' ])
]

{ #category : 'private' }
TKeyedCollection >> errorKeyNotFound: aKey [

	^ KeyNotFound signalFor: aKey in: self
]

{ #category : 'private' }
TKeyedCollection >> errorValueNotFound: anObject [

	^ ValueNotFound signalFor: anObject in: self
]

{ #category : 'private' }
TKeyedCollection >> likeWithAll: aCollection [

	^ aCollection asArray
]

{ #category : 'private' }
TKeyedCollection >> is: anEntry in: aCollection [

	^ aCollection isDictionary ifTrue: [ aCollection includesAssociation: anEntry ] ifFalse: [ aCollection includes: anEntry value ]
]
