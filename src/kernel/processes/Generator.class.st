"
A stream of the values that a block passes to `yield:`. The block runs one value ahead, on a stack of its own.
"
Class {
	#name : 'Generator',
	#superclass : 'Stream',
	#instVars : [ 'block', 'producer', 'consumer', 'next', 'isFinished', 'exception' ],
	#package : 'Kernel'
}

{ #category : 'instance creation' }
Generator class >> on: aBlock [
	"Answer a stream of what the block, given the generator, yields."
	"(Generator on: [ :g | g yield: 1; yield: 2 ]) upToEnd asArray >>> #(1 2)"

	^ self basicNew initializeOn: aBlock
]

{ #category : 'instance creation' }
Generator class >> onDo: aBlock [
	"Answer a stream of what the block passes to its argument, an enumeration block."

	^ self on: [ :generator | aBlock value: [ :each | generator yield: each ] ]
]

{ #category : 'accessing' }
Generator >> next [
	"Answer the next value, or nil at the end."

	| current |
	current := next.
	isFinished ifFalse: [ self advance ].
	^ current
]

{ #category : 'accessing' }
Generator >> peek [
	^ next
]

{ #category : 'accessing' }
Generator >> atEnd [
	^ isFinished
]

{ #category : 'accessing' }
Generator >> upToEnd [
	^ Array streamContents: [ :values | self do: [ :each | values nextPut: each ] ]
]

{ #category : 'accessing' }
Generator >> contents [
	"Answer an Array of the remaining values."

	^ self upToEnd asArray
]

{ #category : 'accessing' }
Generator >> size [
	"Answer how many values are left, using them up."

	^ self upToEnd size
]

{ #category : 'yielding' }
Generator >> yield: anObject [
	"Hand the object to the reader, and wait until it wants the next."

	self nextPut: anObject.
	^ nil
]

{ #category : 'yielding' }
Generator >> value: anObject [
	^ self nextPut: anObject
]

{ #category : 'yielding' }
Generator >> nextPut: anObject [
	next := anObject.
	consumer enter.
	isFinished ifTrue: [ self abandon ].
	^ anObject
]

{ #category : 'positioning' }
Generator >> reset [
	"Start the block again."

	self close.
	isFinished := false.
	producer := Coroutine on: [ self produce ].
	self advance
]

{ #category : 'positioning' }
Generator >> close [
	"Give the block up, running its pending `ensure:` blocks."

	isFinished ifTrue: [ ^ self ].
	isFinished := true.
	producer isAlive ifTrue: [ self advance ]
]

{ #category : 'printing' }
Generator >> printOn: aStream [
	aStream nextPutAll: self class name; nextPutAll: ' on: '; print: block
]

{ #category : 'private' }
Generator >> initializeOn: aBlock [
	block := aBlock.
	isFinished := true.
	self reset
]

{ #category : 'private' }
Generator >> advance [
	producer isAlive ifFalse: [ ^ self error: 'The run that started this generator has ended' ].
	consumer := Coroutine current.
	producer enter.
	[ exception isNil ] whileFalse: [
		| relayed |
		relayed := exception.
		exception := nil.
		next := [ relayed signal ] ifCurtailed: [ self close ].
		producer enter ]
]

{ #category : 'private' }
Generator >> produce [
	[ block value: self ] on: Exception do: [ :signalled |
		"Handlers are on the reader's stack, so a copy is signalled there; one that nobody takes shows this stack."
		(consumer topContext findHandlerFor: signalled) ifNil: [ signalled pass ].
		exception := signalled copy.
		self nextPut: nil.
		signalled resumeUnchecked: next ].
	self finish
]

{ #category : 'private' }
Generator >> abandon [
	thisContext unwindTo: nil.
	self finish
]

{ #category : 'private' }
Generator >> finish [
	isFinished := true.
	next := nil.
	producer free.
	consumer enter
]
