"
Stands in a Set's table for nil, which marks a free slot there.
"
Class {
	#name : 'CollectionElement',
	#superclass : 'Object',
	#instVars : [ 'enclosedElement' ],
	#classVars : [ 'NilElement' ],
	#package : 'Kernel'
}

{ #category : 'instance creation' }
CollectionElement class >> with: anObject [
	"Answer a stand-in for anObject."

	^ self new enclosedElement: anObject
]

{ #category : 'instance creation' }
CollectionElement class >> withNil [
	"Answer the stand-in for nil."

	^ NilElement ifNil: [ NilElement := self new ]
]

{ #category : 'accessing' }
CollectionElement >> asCollectionElement [
	"Answer a stand-in for this stand-in, so that it can be an element itself."

	^ self class with: self
]

{ #category : 'accessing' }
CollectionElement >> enclosedElement [
	"Answer the object that this stands for."

	^ enclosedElement
]

{ #category : 'accessing' }
CollectionElement >> enclosedElement: anObject [
	"Set the object that this stands for."

	enclosedElement := anObject
]

{ #category : 'comparing' }
CollectionElement >> = anObject [
	"Answer whether anObject stands for an equal object."

	^ self class == anObject class and: [ enclosedElement = anObject enclosedElement ]
]

{ #category : 'comparing' }
CollectionElement >> hash [
	"Answer the hash of the object that this stands for."

	^ enclosedElement hash
]
