Extension { #name : 'UndefinedObject' }

{ #category : 'set elements' }
UndefinedObject >> asCollectionElement [
	"Answer what a Set stores for nil."

	^ CollectionElement withNil
]
