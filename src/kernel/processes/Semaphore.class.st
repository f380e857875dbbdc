"
Lets processes wait for each other: every `signal` lets one `wait` go on, in the order of arrival.
"
Class {
	#name : 'Semaphore',
	#superclass : 'Object',
	#instVars : [ 'excessSignals', 'waiting' ],
	#package : 'Kernel'
}

{ #category : 'instance creation' }
Semaphore class >> forMutualExclusion [
	"Answer a semaphore that lets one process at a time into `critical:`."

	^ self new signal
]

{ #category : 'initialization' }
Semaphore >> initialize [
	excessSignals := 0.
	waiting := OrderedCollection new
]

{ #category : 'initialization' }
Semaphore >> initSignals [
	excessSignals := 0
]

{ #category : 'initialization' }
Semaphore >> consumeAllSignals [
	excessSignals := 0
]

{ #category : 'communicating' }
Semaphore >> signal [
	"Wake the process that has waited longest, or remember the signal for the next `wait`."

	self takeWaiter ifNotNil: [ :process | Processor schedule: process ]
]

{ #category : 'communicating' }
Semaphore >> signalAll [
	"Wake all the waiting processes."

	waiting size timesRepeat: [ self signal ]
]

{ #category : 'communicating' }
Semaphore >> wait [
	"Use up a signal, waiting for one if there is none."

	self waitUnless: [ false ]
]

{ #category : 'communicating' }
Semaphore >> waitTimeoutMilliseconds: milliseconds [
	"Wait at most that long, and answer whether the time ran out."
	"(Semaphore new waitTimeoutMilliseconds: 1) >>> true"

	| process timer isLate |
	process := Processor activeProcess.
	isLate := false.
	timer := Processor after: milliseconds do: [
		isLate := true.
		process suspendingList == self ifTrue: [ process leaveList. Processor enqueue: process ] ].
	^ [ (self waitUnless: [ isLate ]) not ] ensure: [ Processor cancel: timer ]
]

{ #category : 'communicating' }
Semaphore >> waitTimeoutMSecs: milliseconds [
	^ self waitTimeoutMilliseconds: milliseconds
]

{ #category : 'communicating' }
Semaphore >> waitTimeoutSeconds: seconds [
	"Wait at most that long, and answer whether the time ran out."

	^ self waitTimeoutMilliseconds: seconds * 1000
]

{ #category : 'communicating' }
Semaphore >> wait: aDuration [
	"Wait at most that long, and answer whether the time ran out."

	^ self waitTimeoutMilliseconds: aDuration asMilliSeconds
]

{ #category : 'communicating' }
Semaphore >> waitTimeoutMilliseconds: milliseconds onCompletion: completionBlock onTimeout: timeoutBlock [
	^ (self waitTimeoutMilliseconds: milliseconds) ifTrue: timeoutBlock ifFalse: completionBlock
]

{ #category : 'communicating' }
Semaphore >> waitTimeoutSeconds: seconds onCompletion: completionBlock onTimeout: timeoutBlock [
	^ (self waitTimeoutSeconds: seconds) ifTrue: timeoutBlock ifFalse: completionBlock
]

{ #category : 'communicating' }
Semaphore >> wait: aDuration onCompletion: completionBlock onTimeout: timeoutBlock [
	^ (self wait: aDuration) ifTrue: timeoutBlock ifFalse: completionBlock
]

{ #category : 'mutual exclusion' }
Semaphore >> critical: aBlock [
	"Wait, evaluate the block, and signal however it ends; answer its value."

	self wait.
	^ aBlock ensure: [ self signal ]
]

{ #category : 'mutual exclusion' }
Semaphore >> critical: aBlock ifLocked: lockedBlock [
	^ self isSignaled ifTrue: [ self critical: aBlock ] ifFalse: [ lockedBlock value ]
]

{ #category : 'mutual exclusion' }
Semaphore >> critical: aBlock ifCurtailed: cleanUpBlock [
	^ self critical: [ aBlock ifCurtailed: cleanUpBlock ]
]

{ #category : 'mutual exclusion' }
Semaphore >> critical: aBlock ifError: handlerBlock [
	^ [ self critical: aBlock ] on: Error do: handlerBlock
]

{ #category : 'mutual exclusion' }
Semaphore >> criticalReleasingOnError: aBlock [
	^ self critical: aBlock
]

{ #category : 'testing' }
Semaphore >> isSignaled [
	"Answer whether `wait` would go on at once."

	^ excessSignals > 0
]

{ #category : 'testing' }
Semaphore >> isEmpty [
	"Answer whether no process is waiting."

	^ waiting isEmpty
]

{ #category : 'testing' }
Semaphore >> notEmpty [
	^ waiting notEmpty
]

{ #category : 'testing' }
Semaphore >> size [
	^ waiting size
]

{ #category : 'testing' }
Semaphore >> isEmptyOrNil [
	^ self isEmpty
]

{ #category : 'testing' }
Semaphore >> isNotEmpty [
	^ self notEmpty
]

{ #category : 'private' }
Semaphore >> remove: aProcess [
	waiting remove: aProcess
]

{ #category : 'private' }
Semaphore >> takeWaiter [
	| process |
	[ waiting isEmpty ] whileFalse: [
		process := waiting removeFirst.
		process isTerminated ifFalse: [ ^ process wasSignalled: true ] ].
	excessSignals := excessSignals + 1.
	^ nil
]

{ #category : 'private' }
Semaphore >> waitUnless: giveUpBlock [
	"Answer whether a signal came. A process that is interrupted or suspended wakes without one, and waits again."

	| process |
	[ excessSignals > 0 ] whileFalse: [
		giveUpBlock value ifTrue: [ ^ false ].
		process := Processor activeProcess.
		process wasSignalled: false; suspendingList: self.
		waiting addLast: process.
		[ Processor runNext ] ifCurtailed: [ process wasSignalled ifTrue: [ self signal ] ].
		process wasSignalled ifTrue: [ ^ true ] ].
	excessSignals := excessSignals - 1.
	^ true
]
