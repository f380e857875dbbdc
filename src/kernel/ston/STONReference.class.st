"
Stands for an object that was referred to before it was completely read.
"
Class {
	#name : 'STONReference',
	#superclass : 'Object',
	#instVars : [ 'index' ],
	#package : 'Kernel'
}

{ #category : 'instance creation' }
STONReference class >> index: anInteger [
	"Answer a reference to the object with that number."

	^ self new index: anInteger
]

{ #category : 'accessing' }
STONReference >> index [
	"Answer the number of the object, counted in the order that they begin."

	^ index
]

{ #category : 'accessing' }
STONReference >> index: anInteger [
	"Set the number of the object."

	index := anInteger
]
