"
An OrderedCollection that Pharo would not count as keeping its elements alive. Here it keeps them.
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
