"
A Set that Pharo would not count as keeping its elements alive. Here it keeps them.
"
Class {
	#name : 'WeakSet',
	#superclass : 'Set',
	#package : 'Kernel'
}

{ #category : 'accessing' }
WeakSet >> slowSize [
	"Answer the number of elements that are still alive."

	^ self size
]
