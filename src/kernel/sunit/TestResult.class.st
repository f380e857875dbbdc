"
The tests of a run, sorted by how they ended.
"
Class {
	#name : 'TestResult',
	#superclass : 'Object',
	#instVars : [ 'failures', 'errors', 'passed', 'skipped' ],
	#package : 'Kernel'
}

{ #category : 'exceptions' }
TestResult class >> error [
	^ Error
]

{ #category : 'exceptions' }
TestResult class >> exError [
	^ Error
]

{ #category : 'exceptions' }
TestResult class >> failure [
	^ TestFailure
]

{ #category : 'exceptions' }
TestResult class >> resumableFailure [
	^ ResumableTestFailure
]

{ #category : 'exceptions' }
TestResult class >> skip [
	^ TestSkipped
]

{ #category : 'exceptions' }
TestResult class >> warning [
	^ Deprecation
]

{ #category : 'exceptions' }
TestResult class >> signalErrorWith: aString [
	self error signal: aString
]

{ #category : 'exceptions' }
TestResult class >> signalFailureWith: aString [
	self failure signal: aString
]

{ #category : 'initialization' }
TestResult >> initialize [
	failures := OrderedCollection new.
	errors := OrderedCollection new.
	passed := OrderedCollection new.
	skipped := OrderedCollection new
]

{ #category : 'running' }
TestResult >> runCase: aTestCase [
	| verdict |
	verdict := (TestOutcome of: [ aTestCase runCaseManaged ]) verdict.
	verdict == #passed ifTrue: [ self addPass: aTestCase ].
	verdict == #failed ifTrue: [ self addFailure: aTestCase ].
	verdict == #error ifTrue: [ self addError: aTestCase ].
	verdict == #skipped ifTrue: [ self addSkip: aTestCase ]
]

{ #category : 'adding' }
TestResult >> addPass: aTestCase [
	^ passed add: aTestCase
]

{ #category : 'adding' }
TestResult >> addFailure: aTestCase [
	^ failures add: aTestCase
]

{ #category : 'adding' }
TestResult >> addError: aTestCase [
	^ errors add: aTestCase
]

{ #category : 'adding' }
TestResult >> addSkip: aTestCase [
	^ skipped add: aTestCase
]

{ #category : 'accessing' }
TestResult >> passed [
	"Answer the tests that ended as they were meant to."

	^ self expectedPasses , self expectedDefects
]

{ #category : 'accessing' }
TestResult >> failures [
	"Answer the tests that failed, or passed although they were meant to fail."

	^ self unexpectedFailures , self unexpectedPasses
]

{ #category : 'accessing' }
TestResult >> errors [
	^ self unexpectedErrors
]

{ #category : 'accessing' }
TestResult >> skipped [
	^ skipped
]

{ #category : 'accessing' }
TestResult >> defects [
	^ self errors , self failures
]

{ #category : 'accessing' }
TestResult >> tests [
	^ passed , failures , errors
]

{ #category : 'accessing' }
TestResult >> expectedPasses [
	^ passed select: [ :each | each shouldPass ]
]

{ #category : 'accessing' }
TestResult >> expectedDefects [
	^ errors , failures reject: [ :each | each shouldPass ]
]

{ #category : 'accessing' }
TestResult >> unexpectedPasses [
	^ passed reject: [ :each | each shouldPass ]
]

{ #category : 'accessing' }
TestResult >> unexpectedFailures [
	^ failures select: [ :each | each shouldPass ]
]

{ #category : 'accessing' }
TestResult >> unexpectedErrors [
	^ errors select: [ :each | each shouldPass ]
]

{ #category : 'counting' }
TestResult >> runCount [
	^ self tests size
]

{ #category : 'counting' }
TestResult >> passedCount [
	^ self passed size
]

{ #category : 'counting' }
TestResult >> failureCount [
	^ self failures size
]

{ #category : 'counting' }
TestResult >> errorCount [
	^ self errors size
]

{ #category : 'counting' }
TestResult >> skippedCount [
	^ skipped size
]

{ #category : 'counting' }
TestResult >> expectedPassCount [
	^ self expectedPasses size
]

{ #category : 'counting' }
TestResult >> expectedDefectCount [
	^ self expectedDefects size
]

{ #category : 'counting' }
TestResult >> unexpectedPassCount [
	^ self unexpectedPasses size
]

{ #category : 'counting' }
TestResult >> unexpectedFailureCount [
	^ self unexpectedFailures size
]

{ #category : 'counting' }
TestResult >> unexpectedErrorCount [
	^ self unexpectedErrors size
]

{ #category : 'testing' }
TestResult >> hasPassed [
	^ self defects isEmpty
]

{ #category : 'testing' }
TestResult >> hasFailures [
	^ self failures notEmpty
]

{ #category : 'testing' }
TestResult >> hasErrors [
	^ self errors notEmpty
]

{ #category : 'testing' }
TestResult >> isPassed: aTestCase [
	^ self passed includes: aTestCase
]

{ #category : 'testing' }
TestResult >> isFailure: aTestCase [
	^ self failures includes: aTestCase
]

{ #category : 'testing' }
TestResult >> isError: aTestCase [
	^ self errors includes: aTestCase
]

{ #category : 'printing' }
TestResult >> printOn: aStream [
	| counted |
	self runCount = 0 ifTrue: [ ^ aStream nextPutAll: 'No tests ran' ].
	counted := [ :count :noun | count printString , ' ' , noun , (count = 1 ifTrue: [ '' ] ifFalse: [ 's' ]) ].
	aStream nextPutAll: ('{1} ran, {2} passed, {3} skipped, {4}, {5}, {6}, {7} passed unexpected' format: {
		self runCount. self expectedPassCount. self skippedCount.
		counted value: self expectedDefectCount value: 'expected failure'.
		counted value: self unexpectedFailureCount value: 'failure'.
		counted value: self unexpectedErrorCount value: 'error'.
		self unexpectedPassCount })
]
