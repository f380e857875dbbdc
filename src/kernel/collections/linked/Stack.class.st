"
A last-in, first-out list.
"
Class {
	#name : 'Stack',
	#superclass : 'LinkedList',
	#package : 'Kernel'
}

{ #category : 'accessing' }
Stack >> top [
	"Answer the element last pushed."

	^ self first
]

{ #category : 'adding' }
Stack >> push: anObject [
	"Put anObject on top, and answer it."

	self addFirst: (ValueLink value: anObject).
	^ anObject
]

{ #category : 'removing' }
Stack >> pop [
	"Remove the element last pushed, and answer it."
	"(Stack new push: 4; push: 5; pop) >>> 5"

	^ self removeFirst
]
