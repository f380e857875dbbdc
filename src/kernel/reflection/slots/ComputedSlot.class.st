"
Holds nothing, and reads as its block's value for the object: `#area => ComputedSlot with: [ :box | box width squared ]`.
"
Class {
	#name : 'ComputedSlot',
	#superclass : 'Slot',
	#instVars : [ 'block' ],
	#package : 'Kernel'
}

{ #category : 'accessing' }
ComputedSlot >> with: aBlock [
	block := aBlock
]

{ #category : 'accessing' }
ComputedSlot >> read: anObject [
	^ block cull: anObject
]

{ #category : 'accessing' }
ComputedSlot >> write: aValue to: anObject [
	^ aValue
]

{ #category : 'printing' }
ComputedSlot >> printOn: aStream [
	super printOn: aStream.
	aStream nextPutAll: ' with: '; print: block
]
