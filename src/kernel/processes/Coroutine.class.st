"
One of the evaluator's stacks. Processes and generators run on these.
"
Class {
	#name : 'Coroutine',
	#superclass : 'Object',
	#instVars : [ 'id', 'callNumber' ],
	#package : 'Kernel'
}

{ #category : 'instance creation' }
Coroutine class >> current [
	^ self basicNew setId: self currentId
]

{ #category : 'instance creation' }
Coroutine class >> on: aBlock [
	"Answer a stack that will evaluate the block, which must end by freeing it and switching away."

	^ self basicNew setId: (self newIdFor: aBlock)
]

{ #category : 'private' }
Coroutine class >> currentId [
	<primitive: 'stackCurrent'>
	^ self primitiveFailed
]

{ #category : 'private' }
Coroutine class >> newIdFor: aBlock [
	<primitive: 'stackNew'>
	^ self error: 'Too many processes and generators are unfinished at once'
]

{ #category : 'controlling' }
Coroutine >> enter [
	"Suspend the running stack and go on in this one."

	self switchTo: id
]

{ #category : 'controlling' }
Coroutine >> free [
	self isAlive ifTrue: [ self free: id ].
	id := nil
]

{ #category : 'controlling' }
Coroutine >> topContext [
	^ self isAlive ifTrue: [ self topOf: id ]
]

{ #category : 'testing' }
Coroutine >> isAlive [
	^ id notNil and: [ callNumber = Evaluation callNumber ]
]

{ #category : 'private' }
Coroutine >> setId: anInteger [
	id := anInteger.
	callNumber := Evaluation callNumber
]

{ #category : 'private' }
Coroutine >> switchTo: anInteger [
	<primitive: 'stackSwitch'>
	^ self primitiveFailed
]

{ #category : 'private' }
Coroutine >> free: anInteger [
	<primitive: 'stackFree'>
	^ self primitiveFailed
]

{ #category : 'private' }
Coroutine >> topOf: anInteger [
	<primitive: 'stackTop'>
	^ nil
]
