Extension { #name : 'ProtoObject' }

{ #category : 'set elements' }
ProtoObject >> asCollectionElement [
	"Answer what a Set stores for this object: the object itself."

	^ self
]

{ #category : 'set elements' }
ProtoObject >> enclosedElement [
	"Answer the element that this entry of a Set stands for: the object itself."

	^ self
]
