"
The assertions, shared by test cases and test resources.
"
Class {
	#name : 'TestAsserter',
	#superclass : 'Object',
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

{ #category : 'asserting' }
TestAsserter >> assert: aBooleanOrBlock description: aStringOrBlock [
	"Fail with that text unless the condition is true."

	self assert: aBooleanOrBlock description: aStringOrBlock resumable: false
]

{ #category : 'asserting' }
TestAsserter >> assert: aBooleanOrBlock description: aStringOrBlock resumable: isResumable [
	aBooleanOrBlock value ifTrue: [ ^ self ].
	(isResumable ifTrue: [ ResumableTestFailure ] ifFalse: [ TestFailure ]) signal: aStringOrBlock value
]

{ #category : 'asserting' }
TestAsserter >> assert: actual equals: expected [
	"Fail unless the two are equal, showing both."

	self check: actual = expected actual: actual expected: expected description: [ self comparingStringBetween: actual and: expected ]
]

{ #category : 'asserting' }
TestAsserter >> assert: actual identicalTo: expected [
	"Fail unless the two are the same object."

	self check: actual == expected actual: actual expected: expected description: [ self comparingIdentityStringBetween: actual and: expected ]
]

{ #category : 'asserting' }
TestAsserter >> assert: actual closeTo: expected [
	"Fail unless the two numbers differ by no more than rounding explains."

	self assert: actual closeTo: expected precision: Float defaultComparisonPrecision
]

{ #category : 'asserting' }
TestAsserter >> assert: actual closeTo: expected precision: tolerance [
	self
		check: (actual closeTo: expected precision: tolerance)
		actual: actual
		expected: expected
		description: [ self comparingStringBetween: actual and: expected ]
]

{ #category : 'asserting' }
TestAsserter >> deny: aBooleanOrBlock [
	"Fail unless the condition is false."

	self deny: aBooleanOrBlock description: 'Denial failed'
]

{ #category : 'asserting' }
TestAsserter >> deny: aBooleanOrBlock description: aStringOrBlock [
	"Fail with that text unless the condition is false."

	self assert: aBooleanOrBlock value not description: aStringOrBlock
]

{ #category : 'asserting' }
TestAsserter >> deny: aBooleanOrBlock description: aStringOrBlock resumable: isResumable [
	self assert: aBooleanOrBlock value not description: aStringOrBlock resumable: isResumable
]

{ #category : 'asserting' }
TestAsserter >> deny: actual equals: other [
	"Fail if the two are equal."

	self deny: actual = other description: [ self unexpectedEqualityStringBetween: actual and: other ]
]

{ #category : 'asserting' }
TestAsserter >> deny: actual identicalTo: other [
	"Fail if the two are the same object."

	self deny: actual == other description: [ self unexpectedIdentityEqualityStringBetween: actual and: other ]
]

{ #category : 'asserting' }
TestAsserter >> deny: actual closeTo: other [
	self deny: actual closeTo: other precision: Float defaultComparisonPrecision
]

{ #category : 'asserting' }
TestAsserter >> deny: actual closeTo: other precision: tolerance [
	self deny: (actual closeTo: other precision: tolerance) description: [ self unexpectedEqualityStringBetween: actual and: other ]
]

{ #category : 'asserting' }
TestAsserter >> should: aBlock [
	self assert: aBlock value
]

{ #category : 'asserting' }
TestAsserter >> should: aBlock description: aString [
	self assert: aBlock value description: aString
]

{ #category : 'asserting' }
TestAsserter >> shouldnt: aBlock [
	self deny: aBlock value
]

{ #category : 'asserting' }
TestAsserter >> shouldnt: aBlock description: aString [
	self deny: aBlock value description: aString
]

{ #category : 'asserting' }
TestAsserter >> fail [
	"Fail the test."

	self assert: false
]

{ #category : 'asserting' }
TestAsserter >> fail: aString [
	"Fail the test with that text."

	self assert: false description: aString
]

{ #category : 'asserting' }
TestAsserter >> signalFailure: aString [
	TestFailure signal: aString
]

{ #category : 'asserting' }
TestAsserter >> skip [
	"End the test here, as skipped."

	TestSkipped signal
]

{ #category : 'asserting' }
TestAsserter >> skip: aString [
	"End the test here, as skipped for that reason."

	TestSkipped signal: aString
]

{ #category : 'asserting - collections' }
TestAsserter >> assertEmpty: aCollection [
	"Fail unless the collection is empty."

	self assert: aCollection isEmpty description: [ aCollection printString , ' should have been empty' ]
]

{ #category : 'asserting - collections' }
TestAsserter >> denyEmpty: aCollection [
	"Fail if the collection is empty."

	self deny: aCollection isEmpty description: [ aCollection printString , ' should not have been empty' ]
]

{ #category : 'asserting - collections' }
TestAsserter >> assertCollection: actual equals: expected [
	"Fail unless the two collections are equal."

	self assert: actual equals: expected
]

{ #category : 'asserting - collections' }
TestAsserter >> denyCollection: actual equals: other [
	self deny: actual equals: other
]

{ #category : 'asserting - collections' }
TestAsserter >> assertCollection: actual hasSameElements: expected [
	"Fail unless each collection includes every element of the other, in any order."

	| extra missing |
	extra := self elementsOf: actual notIn: expected.
	missing := self elementsOf: expected notIn: actual.
	self
		check: extra isEmpty & missing isEmpty
		actual: actual
		expected: expected
		description: [ 'The collections differ: {1} is extra and {2} is missing.' format: { extra printString. missing printString } ]
]

{ #category : 'asserting - collections' }
TestAsserter >> denyCollection: actual hasSameElements: other [
	self
		deny: (self elementsOf: actual notIn: other) isEmpty & (self elementsOf: other notIn: actual) isEmpty
		description: [ self describe: actual as: 'has the same elements as' to: other ]
]

{ #category : 'asserting - collections' }
TestAsserter >> assertCollection: actual includesAll: elements [
	self assert: (actual includesAll: elements) description: [ self describe: actual as: 'does not include all in' to: elements ]
]

{ #category : 'asserting - collections' }
TestAsserter >> assertCollection: actual includesAny: elements [
	self assert: (actual includesAny: elements) description: [ self describe: actual as: 'does not include any of' to: elements ]
]

{ #category : 'asserting - collections' }
TestAsserter >> denyCollection: actual includesAll: elements [
	self deny: (actual includesAll: elements) description: [ self describe: actual as: 'includes all in' to: elements ]
]

{ #category : 'asserting - collections' }
TestAsserter >> denyCollection: actual includesAny: elements [
	self deny: (actual includesAny: elements) description: [ self describe: actual as: 'includes one of' to: elements ]
]

{ #category : 'asserting - exceptions' }
TestAsserter >> should: aBlock raise: exceptionSelector [
	"Fail unless the block signals such an exception."

	self should: aBlock raise: exceptionSelector withExceptionDo: [ :exception | ]
]

{ #category : 'asserting - exceptions' }
TestAsserter >> should: aBlock raise: exceptionSelector description: aString [
	self assert: (self executeShould: aBlock inScopeOf: exceptionSelector) description: aString
]

{ #category : 'asserting - exceptions' }
TestAsserter >> should: aBlock raise: exceptionSelector withExceptionDo: checkBlock [
	"Fail unless the block signals such an exception, which the other block can then examine."

	self
		assert: (self executeShould: aBlock inScopeOf: exceptionSelector withExceptionDo: checkBlock)
		description: [ 'The block did not signal ' , exceptionSelector printString , '.' ]
]

{ #category : 'asserting - exceptions' }
TestAsserter >> should: aBlock raise: exceptionSelector whoseDescriptionIncludes: aSubstring description: aString [
	self assert: (self executeShould: aBlock inScopeOf: exceptionSelector withDescriptionContaining: aSubstring) description: aString
]

{ #category : 'asserting - exceptions' }
TestAsserter >> should: aBlock raise: exceptionSelector whoseDescriptionDoesNotInclude: aSubstring description: aString [
	self assert: (self executeShould: aBlock inScopeOf: exceptionSelector withDescriptionNotContaining: aSubstring) description: aString
]

{ #category : 'asserting - exceptions' }
TestAsserter >> shouldnt: aBlock raise: exceptionSelector [
	"Fail if the block signals such an exception."

	(self exceptionFrom: aBlock among: exceptionSelector) ifNotNil: [ :exception | self fail: 'The block signalled ' , exception description ]
]

{ #category : 'asserting - exceptions' }
TestAsserter >> shouldnt: aBlock raise: exceptionSelector description: aString [
	self deny: (self executeShould: aBlock inScopeOf: exceptionSelector) description: aString
]

{ #category : 'asserting - exceptions' }
TestAsserter >> shouldnt: aBlock raise: exceptionSelector whoseDescriptionIncludes: aSubstring description: aString [
	self deny: (self executeShould: aBlock inScopeOf: exceptionSelector withDescriptionContaining: aSubstring) description: aString
]

{ #category : 'asserting - exceptions' }
TestAsserter >> shouldnt: aBlock raise: exceptionSelector whoseDescriptionDoesNotInclude: aSubstring description: aString [
	self deny: (self executeShould: aBlock inScopeOf: exceptionSelector withDescriptionNotContaining: aSubstring) description: aString
]

{ #category : 'asserting - exceptions' }
TestAsserter >> shouldFix: aBlock [
	self should: aBlock raise: Exception
]

{ #category : 'asserting - exceptions' }
TestAsserter >> should: aBlock notTakeMoreThan: aDuration [
	"Fail if the block takes longer; answer its value."

	^ self should: aBlock notTakeMoreThanMilliseconds: aDuration asMilliSeconds
]

{ #category : 'asserting - exceptions' }
TestAsserter >> should: aBlock notTakeMoreThanMilliseconds: limit [
	^ aBlock valueWithinMilliseconds: limit onTimeout: [ self fail: 'The block took more than ' , limit printString , ' ms.' ]
]

{ #category : 'asserting - exceptions' }
TestAsserter >> executeShould: aBlock inScopeOf: exceptionSelector [
	^ (self exceptionFrom: aBlock among: exceptionSelector) notNil
]

{ #category : 'asserting - exceptions' }
TestAsserter >> executeShould: aBlock inScopeOf: exceptionSelector withExceptionDo: checkBlock [
	[ aBlock value ] on: exceptionSelector do: [ :exception | checkBlock cull: exception. ^ true ].
	^ false
]

{ #category : 'asserting - exceptions' }
TestAsserter >> executeShould: aBlock inScopeOf: exceptionSelector withDescriptionContaining: aString [
	^ ((self exceptionFrom: aBlock among: exceptionSelector) ifNil: [ ^ false ]) description includesSubstring: aString
]

{ #category : 'asserting - exceptions' }
TestAsserter >> executeShould: aBlock inScopeOf: exceptionSelector withDescriptionNotContaining: aString [
	^ (((self exceptionFrom: aBlock among: exceptionSelector) ifNil: [ ^ false ]) description includesSubstring: aString) not
]

{ #category : 'describing' }
TestAsserter >> comparingStringBetween: actual and: expected [
	^ 'Got ' , (self describe: actual as: 'instead of' to: expected) , '.'
]

{ #category : 'describing' }
TestAsserter >> comparingCollectionBetween: actual and: expected [
	^ self comparingStringBetween: actual and: expected
]

{ #category : 'describing' }
TestAsserter >> comparingIdentityStringBetween: actual and: expected [
	^ (self describe: actual as: 'is not identical to' to: expected) , '.'
]

{ #category : 'describing' }
TestAsserter >> unexpectedEqualityStringBetween: actual and: other [
	^ 'Unexpected equality of ' , (self describe: actual as: 'and' to: other) , '.'
]

{ #category : 'describing' }
TestAsserter >> unexpectedIdentityEqualityStringBetween: actual and: other [
	^ 'Unexpected identity equality of ' , (self describe: actual as: 'and' to: other) , '.'
]

{ #category : 'factory' }
TestAsserter >> classForTestResult [
	^ self class classForTestResult
]

{ #category : 'factory' }
TestAsserter >> classForTestSuite [
	^ self class classForTestSuite
]

{ #category : 'factory' }
TestAsserter >> classForTestResource [
	^ TestResource
]

{ #category : 'factory' }
TestAsserter >> defaultTestError [
	^ self classForTestResult error
]

{ #category : 'factory' }
TestAsserter >> defaultTestFailure [
	^ self classForTestResult failure
]

{ #category : 'running' }
TestAsserter >> setUp [
	"Prepare what is needed; override this."
]

{ #category : 'running' }
TestAsserter >> tearDown [
	"Undo `setUp`, whatever the outcome; override this."
]

{ #category : 'running' }
TestAsserter >> resources [
	^ self class resources
]

{ #category : 'running' }
TestAsserter >> logFailure: aString [
	Transcript showCr: aString
]

{ #category : 'private' }
TestAsserter >> check: aBoolean actual: actual expected: expected description: aBlock [
	aBoolean ifFalse: [ TestFailure signal: aBlock value expected: expected actual: actual ]
]

{ #category : 'private' }
TestAsserter >> describe: anObject as: relation to: other [
	^ (Evaluation print: anObject) , ' ' , relation , ' ' , (Evaluation print: other)
]

{ #category : 'private' }
TestAsserter >> elementsOf: aCollection notIn: other [
	| known |
	known := other asArray asSet.
	^ aCollection asArray reject: [ :each | (known includes: each) or: [ other includes: each ] ]
]

{ #category : 'private' }
TestAsserter >> exceptionFrom: aBlock among: exceptionSelector [
	[ aBlock value ] on: exceptionSelector do: [ :exception | ^ exception ].
	^ nil
]
