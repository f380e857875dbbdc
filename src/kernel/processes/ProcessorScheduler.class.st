"
The class of Processor. A process runs until it waits, yields or ends, one of higher priority is ready, or a delay expires.
`ready` is ordered by priority, then by arrival; `timers` holds deadline -> block, the earliest first.
"
Class {
	#name : 'ProcessorScheduler',
	#superclass : 'Object',
	#instVars : [ 'activeProcess', 'mainProcess', 'ready', 'timers' ],
	#classVars : [ 'Current' ],
	#package : 'Kernel'
}

{ #category : 'accessing' }
ProcessorScheduler class >> current [
	^ Current ifNil: [ Current := self basicNew ]
]

{ #category : 'accessing' }
ProcessorScheduler >> activeProcess [
	"Answer the process that is running."

	^ activeProcess ifNil: [ self start ]
]

{ #category : 'accessing' }
ProcessorScheduler >> activePriority [
	"Answer the priority of the running process."
	"Processor activePriority >>> 40"

	^ self activeProcess priority
]

{ #category : 'priorities' }
ProcessorScheduler >> lowestPriority [
	^ 10
]

{ #category : 'priorities' }
ProcessorScheduler >> systemBackgroundPriority [
	^ 20
]

{ #category : 'priorities' }
ProcessorScheduler >> userBackgroundPriority [
	^ 30
]

{ #category : 'priorities' }
ProcessorScheduler >> userSchedulingPriority [
	^ 40
]

{ #category : 'priorities' }
ProcessorScheduler >> userInterruptPriority [
	^ 50
]

{ #category : 'priorities' }
ProcessorScheduler >> lowIOPriority [
	^ 60
]

{ #category : 'priorities' }
ProcessorScheduler >> highIOPriority [
	^ 70
]

{ #category : 'priorities' }
ProcessorScheduler >> timingPriority [
	^ 80
]

{ #category : 'priorities' }
ProcessorScheduler >> highestPriority [
	^ 80
]

{ #category : 'scheduling' }
ProcessorScheduler >> yield [
	"Let the other ready processes of the same priority run first."

	self enqueue: self activeProcess.
	self runNext
]

{ #category : 'scheduling' }
ProcessorScheduler >> terminateActive [
	"End the running process."

	self activeProcess terminate
]

{ #category : 'printing' }
ProcessorScheduler >> printOn: aStream [
	aStream nextPutAll: 'Processor'
]

{ #category : 'private - processes' }
ProcessorScheduler >> reset [
	activeProcess := mainProcess := ready := timers := nil
]

{ #category : 'private - processes' }
ProcessorScheduler >> start [
	ready := OrderedCollection new.
	timers := OrderedCollection new.
	^ activeProcess := mainProcess := Process forRunningStack
]

{ #category : 'private - processes' }
ProcessorScheduler >> isMain: aProcess [
	^ aProcess == mainProcess
]

{ #category : 'private - processes' }
ProcessorScheduler >> runReadyProcesses [
	activeProcess ifNil: [ ^ self ].
	activeProcess yieldToAll
]

{ #category : 'private - processes' }
ProcessorScheduler >> isReadyList: aCollection [
	^ aCollection == ready
]

{ #category : 'private - processes' }
ProcessorScheduler >> enqueue: aProcess [
	| index |
	index := ready size.
	[ index > 0 and: [ (ready at: index) priority < aProcess priority ] ] whileTrue: [ index := index - 1 ].
	ready add: aProcess afterIndex: index.
	aProcess suspendingList: ready
]

{ #category : 'private - processes' }
ProcessorScheduler >> schedule: aProcess [
	"Make the process ready, and let it run now if it outranks the active one."

	| outranks |
	outranks := aProcess priority > self activePriority.
	self enqueue: aProcess.
	outranks ifTrue: [ self yield ]
]

{ #category : 'private - processes' }
ProcessorScheduler >> runNow: aProcess [
	"Hand over to the process; the active one is next."

	ready addFirst: self activeProcess.
	activeProcess suspendingList: ready.
	self transferTo: aProcess
]

{ #category : 'private - processes' }
ProcessorScheduler >> runNext [
	[ ready isEmpty ] whileTrue: [ self idle ].
	self transferTo: ready removeFirst
]

{ #category : 'private - processes' }
ProcessorScheduler >> transferTo: aProcess [
	| previous |
	previous := activeProcess.
	activeProcess := aProcess.
	aProcess suspendingList: nil.
	aProcess == previous ifFalse: [
		previous leaveStack.
		aProcess enterStack ].
	activeProcess runInterruptions
]

{ #category : 'private - processes' }
ProcessorScheduler >> idle [
	timers isEmpty ifTrue: [ self failWithDeadlock ].
	self sleepUntil: timers first key.
	self fireDueTimers
]

{ #category : 'private - processes' }
ProcessorScheduler >> failWithDeadlock [
	Evaluation
		fail: (Deadlock new messageText: 'Every process is waiting, and nothing is left to wake one')
		at: (mainProcess suspendedContext ifNil: [ thisContext ])
]

{ #category : 'private - processes' }
ProcessorScheduler >> continue [
	activeProcess ifNotNil: [ self setAlarm ]
]

{ #category : 'private - timers' }
ProcessorScheduler >> after: milliseconds do: aBlock [
	"Answer a timer whose block may make processes ready, but must not switch to one."

	| timer index |
	self activeProcess.
	timer := Evaluation clock + (milliseconds * 1000) ceiling -> aBlock.
	index := timers size.
	[ index > 0 and: [ (timers at: index) key > timer key ] ] whileTrue: [ index := index - 1 ].
	timers add: timer afterIndex: index.
	self setAlarm.
	^ timer
]

{ #category : 'private - timers' }
ProcessorScheduler >> cancel: aTimer [
	timers removeAllSuchThat: [ :each | each == aTimer ].
	self setAlarm
]

{ #category : 'private - timers' }
ProcessorScheduler >> handleAlarm [
	activeProcess ifNil: [ ^ self ].
	self fireDueTimers; yield
]

{ #category : 'private - timers' }
ProcessorScheduler >> fireDueTimers [
	[ timers notEmpty and: [ timers first key <= Evaluation clock ] ] whileTrue: [ timers removeFirst value value ].
	self setAlarm
]

{ #category : 'private - timers' }
ProcessorScheduler >> setAlarm [
	self alarmAt: (timers isEmpty ifFalse: [ timers first key ])
]

{ #category : 'private - timers' }
ProcessorScheduler >> alarmAt: clockValue [
	<primitive: 'alarmAt'>
	^ self primitiveFailed
]

{ #category : 'private - timers' }
ProcessorScheduler >> sleepUntil: clockValue [
	<primitive: 'sleepUntil'>
	^ self primitiveFailed
]
