"
Reads as nil once nothing else refers to its value.
"
Class {
	#name : 'WeakSlot',
	#superclass : 'IndexedSlot',
	#package : 'Kernel'
}

{ #category : 'accessing' }
WeakSlot >> read: anObject [
	^ (super read: anObject) ifNotNil: [ :holder | holder first ]
]

{ #category : 'accessing' }
WeakSlot >> write: aValue to: anObject [
	super write: (WeakArray with: aValue) to: anObject.
	^ aValue
]
