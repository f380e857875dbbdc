"
A re-entrant lock whose holder can wait, giving the lock up meanwhile, until another process signals.
"
Class {
	#name : 'Monitor',
	#superclass : 'Object',
	#instVars : [ 'mutex', 'queues' ],
	#package : 'Kernel'
}

{ #category : 'initialization' }
Monitor >> initialize [
	mutex := Mutex new.
	queues := IdentityDictionary new
]

{ #category : 'mutual exclusion' }
Monitor >> critical: aBlock [
	"Evaluate the block while no other process is inside; answer its value."

	^ mutex critical: aBlock
]

{ #category : 'waiting' }
Monitor >> wait [
	"Leave the monitor until it is signalled."

	self waitFor: nil
]

{ #category : 'waiting' }
Monitor >> waitMaxMilliseconds: limit [
	self waitFor: nil maxMilliseconds: limit
]

{ #category : 'waiting' }
Monitor >> waitMaxSeconds: limit [
	self waitMaxMilliseconds: limit * 1000
]

{ #category : 'waiting' }
Monitor >> waitFor: anEvent [
	self waitFor: anEvent maxMilliseconds: nil
]

{ #category : 'waiting' }
Monitor >> waitFor: anEvent maxMilliseconds: limit [
	| queue wakeUp |
	self checkOwnerProcess.
	queue := self queueFor: anEvent.
	wakeUp := queue add: Semaphore new.
	[ mutex relinquish.
	limit ifNil: [ wakeUp wait ] ifNotNil: [ wakeUp waitTimeoutMilliseconds: limit ] ]
		ensure: [ queue remove: wakeUp ifAbsent: [ ] ].
	mutex acquire
]

{ #category : 'waiting' }
Monitor >> waitUntil: aBlock [
	"Wait, as often as it takes, until the condition holds."

	self waitUntil: aBlock for: nil
]

{ #category : 'waiting' }
Monitor >> waitUntil: aBlock for: anEvent [
	[ aBlock value ] whileFalse: [ self waitFor: anEvent ]
]

{ #category : 'waiting' }
Monitor >> waitUntil: aBlock maxMilliseconds: limit [
	[ self waitUntil: aBlock ] valueWithinMilliseconds: limit onTimeout: [ mutex isOwnerProcess ifFalse: [ mutex acquire ] ]
]

{ #category : 'waiting' }
Monitor >> waitWhile: aBlock [
	"Wait, as often as it takes, until the condition is false."

	self waitUntil: [ aBlock value not ]
]

{ #category : 'waiting' }
Monitor >> waitWhile: aBlock for: anEvent [
	self waitUntil: [ aBlock value not ] for: anEvent
]

{ #category : 'waiting' }
Monitor >> waitWhile: aBlock maxMilliseconds: limit [
	self waitUntil: [ aBlock value not ] maxMilliseconds: limit
]

{ #category : 'waiting' }
Monitor >> waitFor: anEvent maxSeconds: limit [
	self waitFor: anEvent maxMilliseconds: limit * 1000
]

{ #category : 'waiting' }
Monitor >> waitUntil: aBlock maxSeconds: limit [
	self waitUntil: aBlock maxMilliseconds: limit * 1000
]

{ #category : 'waiting' }
Monitor >> waitWhile: aBlock maxSeconds: limit [
	self waitWhile: aBlock maxMilliseconds: limit * 1000
]

{ #category : 'signalling' }
Monitor >> signal [
	"Wake one waiting process."

	self signal: nil
]

{ #category : 'signalling' }
Monitor >> signal: anEvent [
	"Wake one process that waits for the event, or else one that waits for none."

	| queue |
	self checkOwnerProcess.
	queue := (self queueFor: anEvent) ifEmpty: [ self queueFor: nil ].
	queue isEmpty ifFalse: [ queue removeFirst signal ]
]

{ #category : 'signalling' }
Monitor >> signalAll [
	"Wake all the processes that wait for no particular event."

	self signalAll: nil
]

{ #category : 'signalling' }
Monitor >> signalAll: anEvent [
	(self queueFor: anEvent) size + (self queueFor: nil) size timesRepeat: [ self signal: anEvent ]
]

{ #category : 'signalling' }
Monitor >> signalReallyAll [
	queues keys do: [ :each | self signalAll: each ]
]

{ #category : 'private' }
Monitor >> checkOwnerProcess [
	mutex isOwnerProcess ifFalse: [ self error: 'Monitor access violation' ]
]

{ #category : 'private' }
Monitor >> queueFor: anEvent [
	^ queues at: (anEvent ifNil: [ self ]) ifAbsentPut: [ OrderedCollection new ]
]
