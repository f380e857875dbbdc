"
A last-in, first-out queue between processes.
"
Class {
	#name : 'LIFOQueue',
	#superclass : 'SharedQueue',
	#package : 'Kernel'
}

{ #category : 'accessing' }
LIFOQueue >> pop [
	"Remove the newest element and answer it; there must be one."

	^ self nextIfNone: [ self error: 'this stack is empty' ]
]

{ #category : 'accessing' }
LIFOQueue >> push: anObject [
	"Add anObject, and answer it."

	^ self nextPut: anObject
]

{ #category : 'private' }
LIFOQueue >> enqueue: anObject [

	items addFirst: anObject
]
