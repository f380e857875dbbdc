"
A method or block with all that it needs to start, for `Process forContext:priority:`. It has no frame yet.
"
Class {
	#name : 'UnstartedContext',
	#superclass : 'Object',
	#instVars : [ 'block' ],
	#package : 'Kernel'
}

{ #category : 'instance creation' }
UnstartedContext class >> running: aBlock [
	^ self new setBlock: aBlock
]

{ #category : 'accessing' }
UnstartedContext >> block [
	^ block
]

{ #category : 'accessing' }
UnstartedContext >> privRefresh [
	"It is at its start already."
]

{ #category : 'accessing' }
UnstartedContext >> asContext [
	^ self
]

{ #category : 'private' }
UnstartedContext >> setBlock: aBlock [
	block := aBlock
]
