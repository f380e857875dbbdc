Extension { #name : 'Collection' }

{ #category : 'older names' }
Collection >> ifEmpty: emptyBlock ifNotEmptyDo: otherBlock [
	"An older name of ifEmpty:ifNotEmpty:."

	^ self ifEmpty: emptyBlock ifNotEmpty: otherBlock
]

{ #category : 'older names' }
Collection >> ifNotEmptyDo: aBlock [
	"An older name of ifNotEmpty:."

	^ self ifNotEmpty: aBlock
]

{ #category : 'older names' }
Collection >> sortBy: aSortBlock [
	"An older name of sorted: that answers an OrderedCollection."

	^ (self sorted: aSortBlock) asOrderedCollection
]

{ #category : 'older names' }
Collection >> concatenation [
	^ self flatCollect: [ :each | each ] as: Array
]

{ #category : 'testing' }
Collection >> includesAllOf: aCollection [
	"An older name of includesAll:."

	^ self includesAll: aCollection
]

{ #category : 'testing' }
Collection >> includesAnyOf: aCollection [
	"An older name of includesAny:."

	^ self includesAny: aCollection
]

{ #category : 'accessing' }
Collection >> any [
	"An older name of anyOne."

	^ self anyOne
]

{ #category : 'statistics' }
Collection >> detectSum: aBlock [
	"An older name of sumNumbers:."

	^ self sumNumbers: aBlock
]
