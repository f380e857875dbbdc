Extension { #name : 'Object' }

{ #category : 'older names' }
Object >> asOrderedCollection [
	"Answer an OrderedCollection of just this object, as Pharo did before version 12."

	^ OrderedCollection with: self
]
