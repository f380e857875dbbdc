"
How one test or example ended. The evaluator reads these variables by position.
"
Class {
	#name : 'TestOutcome',
	#superclass : 'Object',
	#instVars : [ 'verdict', 'text', 'expected', 'actual', 'stack' ],
	#package : 'Kernel'
}

{ #category : 'instance creation' }
TestOutcome class >> of: aBlock [
	"Evaluate the block and answer how that went."

	^ self new observe: aBlock
]

{ #category : 'accessing' }
TestOutcome >> verdict [
	^ verdict
]

{ #category : 'accessing' }
TestOutcome >> expectFailure [
	verdict == #passed ifTrue: [
		text := 'The test is marked as an expected failure, but passed.'.
		^ verdict := #failed ].
	verdict == #skipped ifFalse: [ verdict := #expectedFailure ]
]

{ #category : 'accessing' }
TestOutcome >> signalIfFailed [
	verdict == #failed ifTrue: [ TestFailure signal: text ]
]

{ #category : 'private' }
TestOutcome >> observe: aBlock [
	verdict := #passed.
	aBlock on: TestFailure , TestSkipped , Error , UnhandledError do: [ :exception |
		"A tearDown that fails as well must not hide the first fault."
		verdict == #passed ifTrue: [
			self record: (exception class == UnhandledError ifTrue: [ exception exception ] ifFalse: [ exception ]) ] ]
]

{ #category : 'private' }
TestOutcome >> record: anException [
	stack := self stackFrom: (Evaluation originOf: anException).
	(TestSkipped handles: anException) ifTrue: [
		text := anException messageText asString.
		^ verdict := #skipped ].
	(TestFailure handles: anException) ifTrue: [
		text := anException messageText asString.
		expected := anException expected.
		actual := anException actual.
		^ verdict := #failed ].
	text := Evaluation describe: anException.
	verdict := (Warning handles: anException) ifTrue: [ #failed ] ifFalse: [ #error ]
]

{ #category : 'private' }
TestOutcome >> stackFrom: aContext [
	"Snapshots, since the contexts are gone by the time that they are read."

	^ (aContext stackOfSize: 50) asArray collect: [ :each | each copy ]
]
