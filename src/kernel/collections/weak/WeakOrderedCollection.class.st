"
An OrderedCollection that does not keep its elements alive: those that nothing else refers to turn into nil.
"
Class {
	#name : 'WeakOrderedCollection',
	#superclass : 'OrderedCollection',
	#package : 'Kernel'
}

{ #category : 'instance creation' }
WeakOrderedCollection class >> arrayType [
	"Answer the class of the array that holds the elements."

	^ WeakArray
]
