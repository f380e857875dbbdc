"
What test cases and test resources share: the assertions.
"
Class {
	#name : 'TestAsserter',
	#superclass : 'Object',
	#traits : 'TAssertable',
	#classTraits : 'TAssertable classTrait',
	#package : 'Kernel'
}

{ #category : 'asserting' }
TestAsserter class >> assert: aBoolean description: aString [
	aBoolean ifFalse: [ TestFailure signal: aString ]
]

{ #category : 'factory' }
TestAsserter class >> classForTestResult [
	^ TestResult
]

{ #category : 'factory' }
TestAsserter class >> classForTestSuite [
	^ TestSuite
]

{ #category : 'factory' }
TestAsserter class >> suiteClass [
	^ self classForTestSuite
]

{ #category : 'asserting' }
TestAsserter >> assert: aBooleanOrBlock [
	"Fail unless the condition is true."

	self assert: aBooleanOrBlock description: 'Assertion failed'
]

{ #category : 'running' }
TestAsserter >> setUp [
	"Prepare what is needed; override this."
]

{ #category : 'running' }
TestAsserter >> tearDown [
	"Undo `setUp`, whatever the outcome; override this."
]

{ #category : 'accessing' }
TestAsserter >> resources [
	^ self class resources
]

{ #category : 'accessing' }
TestAsserter >> classForTestResult [
	^ self class classForTestResult
]

{ #category : 'accessing' }
TestAsserter >> classForTestSuite [
	^ self class classForTestSuite
]

{ #category : 'accessing' }
TestAsserter >> classForTestResource [
	^ TestResource
]
