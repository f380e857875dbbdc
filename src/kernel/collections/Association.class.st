"
A key with a value, as key -> value makes.
"
Class {
	#name : 'Association',
	#superclass : 'LookupKey',
	#instVars : [ 'value' ],
	#package : 'Kernel'
}

{ #category : 'instance creation' }
Association class >> key: aKey value: aValue [
	"Answer an association of aKey with aValue."

	^ self basicNew key: aKey value: aValue
]

{ #category : 'accessing' }
Association >> key: aKey value: aValue [
	"Set both the key and the value."

	key := aKey.
	value := aValue
]

{ #category : 'accessing' }
Association >> value [
	"Answer the value."
	"(#a -> 4) value >>> 4"

	^ value
]

{ #category : 'accessing' }
Association >> value: anObject [
	"Set the value."

	value := anObject
]

{ #category : 'comparing' }
Association >> = anObject [
	"Answer whether anObject is an association with an equal key and an equal value."

	^ super = anObject and: [ value = anObject value ]
]

{ #category : 'comparing' }
Association >> hash [
	"Answer the hash of the key alone, since the value may change."

	^ key hash
]

{ #category : 'testing' }
Association >> isAssociation [
	"Answer true: this is an association."

	^ true
]

{ #category : 'testing' }
Association >> isSelfEvaluating [
	"Answer whether evaluating the printed form gives an equal association."

	self class == Association ifFalse: [ ^ false ].
	^ (key isNil and: [ value isNil ]) or: [ LiteralCheck new accepts: self leaves: [ :leaf | leaf isSelfEvaluating ] ]
]

{ #category : 'printing' }
Association >> printOn: aStream [
	"Write the key and the value with an arrow between them."

	key printOn: aStream.
	aStream nextPutAll: '->'.
	self value printOn: aStream
]

{ #category : 'printing' }
Association >> storeOn: aStream [
	"Write an expression that rebuilds the association."

	aStream nextPut: $(; store: key; nextPutAll: '->'; store: value; nextPut: $)
]
