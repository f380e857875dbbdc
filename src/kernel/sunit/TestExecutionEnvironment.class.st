"
The CurrentExecutionEnvironment while a test runs. The test's processes end with it.
"
Class {
	#name : 'TestExecutionEnvironment',
	#superclass : 'ExecutionEnvironment',
	#instVars : [ 'testCase', 'forkedProcesses' ],
	#package : 'Kernel'
}

{ #category : 'accessing' }
TestExecutionEnvironment >> testCase [
	^ testCase
]

{ #category : 'accessing' }
TestExecutionEnvironment >> testCase: anObject [
	testCase := anObject
]

{ #category : 'accessing' }
TestExecutionEnvironment >> disable [
	"The processes of a test are not watched beyond ending with it."
]

{ #category : 'accessing' }
TestExecutionEnvironment >> shouldSuspendBackgroundFailures: aBoolean [
	"An error in any process fails the test at once."
]

{ #category : 'testing' }
TestExecutionEnvironment >> isTest [
	^ true
]

{ #category : 'initialization' }
TestExecutionEnvironment >> initialize [
	forkedProcesses := OrderedCollection new
]

{ #category : 'running' }
TestExecutionEnvironment >> runTestCase: aTestCase [
	testCase := aTestCase.
	self beActiveDuring: [ [ aTestCase runCase ] ensure: [ self terminateRunningProcesses ] ]
]

{ #category : 'processes' }
TestExecutionEnvironment >> forkedProcesses [
	^ forkedProcesses
]

{ #category : 'processes' }
TestExecutionEnvironment >> prepareForNewProcess: aProcess [
	forkedProcesses add: aProcess
]

{ #category : 'processes' }
TestExecutionEnvironment >> runningProcesses [
	^ forkedProcesses reject: [ :each | each isTerminated ]
]

{ #category : 'processes' }
TestExecutionEnvironment >> terminateRunningProcesses [
	self runningProcesses do: [ :each | each terminate ]
]

{ #category : 'processes' }
TestExecutionEnvironment >> processMonitor [
	"Answer the receiver, which also does the work of Pharo's separate monitor."

	^ self
]

{ #category : 'processes' }
TestExecutionEnvironment >> allowTestToLeaveProcesses [
	"Any test may: they are terminated after it."
]

{ #category : 'processes' }
TestExecutionEnvironment >> terminateProcessesAfterTest [
	"They always are."
]
