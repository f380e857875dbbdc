"
A link that carries any object in a LinkedList.
"
Class {
	#name : 'ValueLink',
	#superclass : 'Link',
	#instVars : [ 'value' ],
	#package : 'Kernel'
}

{ #category : 'instance creation' }
ValueLink class >> value: anObject [
	"Answer a link that carries anObject."

	^ self new value: anObject
]

{ #category : 'accessing' }
ValueLink >> value [
	"Answer the object carried."

	^ value
]

{ #category : 'accessing' }
ValueLink >> value: anObject [
	"Carry anObject."

	value := anObject
]

{ #category : 'comparing' }
ValueLink >> = anObject [
	"Answer whether anObject is a link with an equal value and the same next link."

	^ self species == anObject species and: [ value = anObject value and: [ nextLink == anObject nextLink ] ]
]

{ #category : 'comparing' }
ValueLink >> hash [
	"Answer the hash of the value."

	^ value hash
]

{ #category : 'printing' }
ValueLink >> printOn: aStream [
	"Write the class and the value."

	super printOn: aStream.
	aStream nextPut: $(; print: value; nextPut: $)
]
