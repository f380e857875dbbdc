Extension { #name : 'BlockClosure' }

{ #category : 'scheduling' }
BlockClosure >> newProcess [
	"Answer a process that will evaluate the block once it is resumed."

	^ (Process forBlock: self priority: Processor activePriority) inheritValuesOf: Processor activeProcess
]

{ #category : 'scheduling' }
BlockClosure >> newProcessWith: arguments [
	^ [ self valueWithArguments: arguments ] newProcess
]

{ #category : 'scheduling' }
BlockClosure >> fork [
	"Evaluate the block in a new process of the same priority, once this one waits or yields; answer the process."

	^ self newProcess resume
]

{ #category : 'scheduling' }
BlockClosure >> forkAt: priority [
	"Evaluate the block in a new process, at once if its priority is higher; answer the process."

	^ self newProcess priority: priority; resume
]

{ #category : 'scheduling' }
BlockClosure >> forkNamed: aString [
	^ self newProcess name: aString; resume
]

{ #category : 'scheduling' }
BlockClosure >> forkAt: priority named: aString [
	^ self newProcess name: aString; priority: priority; resume
]

{ #category : 'scheduling' }
BlockClosure >> forkAndWait [
	"Evaluate the block in a new process, and wait until that has ended."

	| done |
	done := Semaphore new.
	[ self ensure: [ done signal ] ] fork.
	done wait
]

{ #category : 'scheduling' }
BlockClosure >> valueAfterWaiting: aDelay [
	^ [ aDelay wait. self value ] fork
]

{ #category : 'scheduling' }
BlockClosure >> valueUnpreemptively [
	"Evaluate the block at the highest priority."

	| process usual |
	process := Processor activeProcess.
	usual := process priority.
	process priority: Processor highestPriority.
	^ self ensure: [ process priority: usual. Processor yield ]
]

{ #category : 'scheduling' }
BlockClosure >> valueUninterruptably [
	^ self value
]

{ #category : 'scheduling' }
BlockClosure >> valueNoContextSwitch [
	^ self value
]

{ #category : 'scheduling' }
BlockClosure >> valueWithin: aDuration onTimeout: timeoutBlock [
	"Answer the receiver's value, or the other block's if the receiver takes longer than that."

	^ self valueWithinMilliseconds: aDuration asMilliSeconds onTimeout: timeoutBlock
]

{ #category : 'scheduling' }
BlockClosure >> valueWithinMilliseconds: milliseconds onTimeout: timeoutBlock [
	| process timer isRunning |
	milliseconds <= 0 ifTrue: [ ^ timeoutBlock value ].
	process := Processor activeProcess.
	isRunning := true.
	timer := Processor after: milliseconds do: [
		process interruptWith: [ isRunning ifTrue: [ TimedOut new tag: timer; signal ] ] ].
	[ ^ self ensure: [ isRunning := false. Processor cancel: timer ] ]
		on: TimedOut
		do: [ :timeout | timeout tag == timer ifFalse: [ timeout pass ] ].
	^ timeoutBlock value
]

{ #category : 'scheduling' }
BlockClosure >> asContext [
	^ UnstartedContext running: self
]
