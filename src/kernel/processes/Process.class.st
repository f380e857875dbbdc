"
A green thread, made by `fork` or `newProcess`. `myList` is the semaphore or the ready list that it is in.
"
Class {
	#name : 'Process',
	#superclass : 'Object',
	#instVars : [ 'block', 'stack', 'priority', 'name', 'myList', 'state', 'env', 'interruptions', 'callNumber', 'wasSignalled' ],
	#package : 'Kernel'
}

{ #category : 'instance creation' }
Process class >> forBlock: aBlock priority: anInteger [
	^ self new setBlock: aBlock priority: anInteger
]

{ #category : 'instance creation' }
Process class >> forRunningStack [
	^ (self forBlock: nil priority: 40) name: 'Main'
]

{ #category : 'instance creation' }
Process class >> forContext: aContext priority: anInteger [
	^ (self forBlock: aContext block priority: anInteger) inheritValuesOf: Processor activeProcess
]

{ #category : 'accessing' }
Process >> name [
	^ name ifNil: [ self identityHash printString ]
]

{ #category : 'accessing' }
Process >> name: aString [
	name := aString
]

{ #category : 'accessing' }
Process >> priority [
	"Answer the priority, from 10 to 80; the higher runs first."

	^ priority
]

{ #category : 'accessing' }
Process >> priority: anInteger [
	(anInteger between: Processor lowestPriority and: Processor highestPriority) ifFalse: [
		^ self error: 'Invalid priority: ' , anInteger printString ].
	priority := anInteger.
	self isReady ifTrue: [ self leaveList. Processor schedule: self ]
]

{ #category : 'accessing' }
Process >> suspendingList [
	"Answer the semaphore or list that the process waits in, or nil."

	^ myList
]

{ #category : 'accessing' }
Process >> suspendedContext [
	"Answer the context where the process stopped, or nil if it is running or has ended."

	^ (self isActive or: [ stack isNil ]) ifFalse: [ stack topContext ]
]

{ #category : 'accessing' }
Process >> effectiveProcess [
	^ self
]

{ #category : 'changing state' }
Process >> resume [
	"Make a new or suspended process ready to run."

	self isTerminated ifTrue: [ ^ self error: 'A process that has ended cannot be resumed' ].
	self isSuspended ifTrue: [ Processor schedule: self ]
]

{ #category : 'changing state' }
Process >> suspend [
	"Stop the process until it is resumed."

	self isActive ifTrue: [ Processor runNext ] ifFalse: [ self leaveList ]
]

{ #category : 'changing state' }
Process >> terminate [
	"End the process, after running its pending `ensure:` blocks."

	(self isTerminated or: [ self isTerminating ]) ifTrue: [ ^ self ].
	state := #terminating.
	self isActive ifTrue: [ ^ self unwindAndEnd ].
	self leaveList.
	stack ifNil: [ ^ state := #terminated ].
	priority := priority max: Processor activePriority.
	interruptions := OrderedCollection with: [ self unwindAndEnd ].
	Processor runNow: self
]

{ #category : 'changing state' }
Process >> signalException: anException [
	"Signal the exception inside this process."

	self isActive ifTrue: [ ^ anException signal ].
	self interruptWith: [ anException signal ].
	priority > Processor activePriority ifTrue: [ Processor yield ]
]

{ #category : 'changing state' }
Process >> on: exceptionSelector do: handlerBlock [
	"Give a process that has not started yet a handler below all its code."

	| body |
	stack ifNotNil: [ ^ self error: 'The process has started already' ].
	body := block.
	block := [ body on: exceptionSelector do: handlerBlock ]
]

{ #category : 'testing' }
Process >> isActive [
	"Answer whether this is the running process."

	^ self == Processor activeProcess
]

{ #category : 'testing' }
Process >> isActiveProcess [
	^ self isActive
]

{ #category : 'testing' }
Process >> isReady [
	^ myList notNil and: [ Processor isReadyList: myList ]
]

{ #category : 'testing' }
Process >> isWaiting [
	^ myList notNil and: [ self isReady not ]
]

{ #category : 'testing' }
Process >> isSuspended [
	^ myList isNil and: [ (self isActive or: [ self isTerminated ]) not ]
]

{ #category : 'testing' }
Process >> isTerminating [
	^ state == #terminating
]

{ #category : 'testing' }
Process >> isTerminated [
	"Answer whether the process has ended."

	^ state == #terminated or: [ callNumber ~= Evaluation callNumber ]
]

{ #category : 'printing' }
Process >> printOn: aStream [
	super printOn: aStream.
	aStream nextPut: $(; nextPutAll: self name asString; nextPut: $)
]

{ #category : 'copying' }
Process >> shallowCopy [
	^ self
]

{ #category : 'private' }
Process >> setBlock: aBlock priority: anInteger [
	block := aBlock.
	priority := anInteger.
	callNumber := Evaluation callNumber
]

{ #category : 'private' }
Process >> suspendingList: aList [
	myList := aList
]

{ #category : 'private' }
Process >> wasSignalled [
	^ wasSignalled
]

{ #category : 'private' }
Process >> wasSignalled: anObject [
	wasSignalled := anObject
]

{ #category : 'private' }
Process >> localValues [
	^ env ifNil: [ env := IdentityDictionary new ]
]

{ #category : 'private' }
Process >> inheritValuesOf: aProcess [
	aProcess localValues keysAndValuesDo: [ :variable :value |
		(value notNil and: [ variable isInheritable ]) ifTrue: [ variable installValue: value intoForked: self from: aProcess ] ]
]

{ #category : 'private' }
Process >> leaveList [
	myList ifNotNil: [ myList remove: self ].
	myList := nil
]

{ #category : 'private' }
Process >> leaveStack [
	"The running stack is not always the process's own: it may be a generator's."

	stack := Coroutine current.
	state == #terminated ifTrue: [ stack free ]
]

{ #category : 'private' }
Process >> enterStack [
	(stack ifNil: [ stack := Coroutine on: [ self runBlock ] ]) enter
]

{ #category : 'private' }
Process >> runBlock [
	self runInterruptions.
	block value.
	self end
]

{ #category : 'private' }
Process >> unwindAndEnd [
	thisContext unwindTo: nil.
	self end
]

{ #category : 'private' }
Process >> end [
	(Processor isMain: self) ifTrue: [
		self yieldToAll.
		Evaluation finish: nil ].
	state := #terminated.
	Processor runNext
]

{ #category : 'private' }
Process >> yieldToAll [
	priority := 0.
	Processor yield
]

{ #category : 'private' }
Process >> interruptWith: aBlock [
	"Have the process evaluate the block when it next runs, and stop waiting for that."

	self isTerminated ifTrue: [ ^ self ].
	(interruptions ifNil: [ interruptions := OrderedCollection new ]) add: aBlock.
	self isWaiting ifTrue: [ self leaveList. Processor enqueue: self ]
]

{ #category : 'private' }
Process >> runInterruptions [
	[ interruptions isNil or: [ interruptions isEmpty ] ] whileFalse: [ interruptions removeFirst value ]
]

{ #category : 'process specific' }
Process >> psValueAt: aVariable [
	"Answer this process's value of the ProcessSpecificVariable, or nil."

	^ env ifNotNil: [ env at: aVariable ifAbsent: [ nil ] ]
]

{ #category : 'process specific' }
Process >> psValueAt: aVariable put: anObject [
	^ self localValues at: aVariable put: anObject
]

{ #category : 'process specific' }
Process >> resetPSValueAt: aVariable [
	self localValues removeKey: aVariable ifAbsent: [ ]
]
