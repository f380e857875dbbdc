"
What a process and those that it forks are running for: a test, or nothing in particular.
"
Class {
	#name : 'ExecutionEnvironment',
	#superclass : 'Object',
	#package : 'Kernel'
}

{ #category : 'accessing' }
ExecutionEnvironment class >> beActiveDuring: aBlock [
	^ self new beActiveDuring: aBlock
]

{ #category : 'accessing' }
ExecutionEnvironment class >> beActive [
	self new beActive
]

{ #category : 'accessing' }
ExecutionEnvironment >> beActiveDuring: aBlock [
	^ CurrentExecutionEnvironment value: self during: aBlock
]

{ #category : 'accessing' }
ExecutionEnvironment >> beActive [
	Processor activeProcess psValueAt: CurrentExecutionEnvironment soleInstance put: self
]

{ #category : 'accessing' }
ExecutionEnvironment >> maxTimeForTest: aDuration [
	"The limit is that of the run."
]

{ #category : 'testing' }
ExecutionEnvironment >> isTest [
	^ false
]

{ #category : 'processes' }
ExecutionEnvironment >> prepareForNewProcess: aProcess [
	"Take note of a process that is forked in this environment."
]
