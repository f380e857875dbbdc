"
SUnit's assertions, for tests and for any other object that helps with them.
"
Trait {
	#name : 'TAssertable',
	#package : 'Kernel'
}

{ #category : 'asserting' }
TAssertable >> assert: aBooleanOrBlock description: aStringOrBlock [
	"Fail with that text unless the condition is true."

	self assert: aBooleanOrBlock description: aStringOrBlock resumable: false
]

{ #category : 'asserting' }
TAssertable >> assert: aBooleanOrBlock description: aStringOrBlock resumable: isResumable [
	aBooleanOrBlock value ifTrue: [ ^ self ].
	(isResumable ifTrue: [ ResumableTestFailure ] ifFalse: [ TestFailure ]) signal: aStringOrBlock value
]

{ #category : 'asserting' }
TAssertable >> assert: actual equals: expected [
	"Fail unless the two are equal, showing both."

	self check: actual = expected actual: actual expected: expected description: [ self comparingStringBetween: actual and: expected ]
]

{ #category : 'asserting' }
TAssertable >> assert: actual identicalTo: expected [
	"Fail unless the two are the same object."

	self check: actual == expected actual: actual expected: expected description: [ self comparingIdentityStringBetween: actual and: expected ]
]

{ #category : 'asserting' }
TAssertable >> assert: actual closeTo: expected [
	"Fail unless the two numbers differ by no more than rounding explains."

	self assert: actual closeTo: expected precision: Float defaultComparisonPrecision
]

{ #category : 'asserting' }
TAssertable >> assert: actual closeTo: expected precision: tolerance [
	self
		check: (actual closeTo: expected precision: tolerance)
		actual: actual
		expected: expected
		description: [ self comparingStringBetween: actual and: expected ]
]

{ #category : 'asserting' }
TAssertable >> deny: aBooleanOrBlock [
	"Fail unless the condition is false."

	self deny: aBooleanOrBlock description: 'Denial failed'
]

{ #category : 'asserting' }
TAssertable >> deny: aBooleanOrBlock description: aStringOrBlock [
	"Fail with that text unless the condition is false."

	self assert: aBooleanOrBlock value not description: aStringOrBlock
]

{ #category : 'asserting' }
TAssertable >> deny: aBooleanOrBlock description: aStringOrBlock resumable: isResumable [
	self assert: aBooleanOrBlock value not description: aStringOrBlock resumable: isResumable
]

{ #category : 'asserting' }
TAssertable >> deny: actual equals: other [
	"Fail if the two are equal."

	self deny: actual = other description: [ self unexpectedEqualityStringBetween: actual and: other ]
]

{ #category : 'asserting' }
TAssertable >> deny: actual identicalTo: other [
	"Fail if the two are the same object."

	self deny: actual == other description: [ self unexpectedIdentityEqualityStringBetween: actual and: other ]
]

{ #category : 'asserting' }
TAssertable >> deny: actual closeTo: other [
	self deny: actual closeTo: other precision: Float defaultComparisonPrecision
]

{ #category : 'asserting' }
TAssertable >> deny: actual closeTo: other precision: tolerance [
	self deny: (actual closeTo: other precision: tolerance) description: [ self unexpectedEqualityStringBetween: actual and: other ]
]

{ #category : 'asserting' }
TAssertable >> should: aBlock [
	self assert: aBlock value
]

{ #category : 'asserting' }
TAssertable >> should: aBlock description: aString [
	self assert: aBlock value description: aString
]

{ #category : 'asserting' }
TAssertable >> shouldnt: aBlock [
	self deny: aBlock value
]

{ #category : 'asserting' }
TAssertable >> shouldnt: aBlock description: aString [
	self deny: aBlock value description: aString
]

{ #category : 'asserting' }
TAssertable >> fail [
	"Fail the test."

	self assert: false
]

{ #category : 'asserting' }
TAssertable >> fail: aString [
	"Fail the test with that text."

	self assert: false description: aString
]

{ #category : 'asserting' }
TAssertable >> signalFailure: aString [
	TestFailure signal: aString
]

{ #category : 'asserting' }
TAssertable >> skip [
	"End the test here, as skipped."

	TestSkipped signal
]

{ #category : 'asserting' }
TAssertable >> skip: aString [
	"End the test here, as skipped for that reason."

	TestSkipped signal: aString
]

{ #category : 'asserting - collections' }
TAssertable >> assertEmpty: aCollection [
	"Fail unless the collection is empty."

	self assert: aCollection isEmpty description: [ aCollection printString , ' should have been empty' ]
]

{ #category : 'asserting - collections' }
TAssertable >> denyEmpty: aCollection [
	"Fail if the collection is empty."

	self deny: aCollection isEmpty description: [ aCollection printString , ' should not have been empty' ]
]

{ #category : 'asserting - collections' }
TAssertable >> assertCollection: actual equals: expected [
	"Fail unless the two collections are equal."

	self assert: actual equals: expected
]

{ #category : 'asserting - collections' }
TAssertable >> denyCollection: actual equals: other [
	self deny: actual equals: other
]

{ #category : 'asserting - collections' }
TAssertable >> assertCollection: actual hasSameElements: expected [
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
TAssertable >> denyCollection: actual hasSameElements: other [
	self
		deny: (self elementsOf: actual notIn: other) isEmpty & (self elementsOf: other notIn: actual) isEmpty
		description: [ self describe: actual as: 'has the same elements as' to: other ]
]

{ #category : 'asserting - collections' }
TAssertable >> assertCollection: actual includesAll: elements [
	self assert: (actual includesAll: elements) description: [ self describe: actual as: 'does not include all in' to: elements ]
]

{ #category : 'asserting - collections' }
TAssertable >> assertCollection: actual includesAny: elements [
	self assert: (actual includesAny: elements) description: [ self describe: actual as: 'does not include any of' to: elements ]
]

{ #category : 'asserting - collections' }
TAssertable >> denyCollection: actual includesAll: elements [
	self deny: (actual includesAll: elements) description: [ self describe: actual as: 'includes all in' to: elements ]
]

{ #category : 'asserting - collections' }
TAssertable >> denyCollection: actual includesAny: elements [
	self deny: (actual includesAny: elements) description: [ self describe: actual as: 'includes one of' to: elements ]
]

{ #category : 'asserting - exceptions' }
TAssertable >> should: aBlock raise: exceptionSelector [
	"Fail unless the block signals such an exception."

	self should: aBlock raise: exceptionSelector withExceptionDo: [ :exception | ]
]

{ #category : 'asserting - exceptions' }
TAssertable >> should: aBlock raise: exceptionSelector description: aString [
	self assert: (self executeShould: aBlock inScopeOf: exceptionSelector) description: aString
]

{ #category : 'asserting - exceptions' }
TAssertable >> should: aBlock raise: exceptionSelector withExceptionDo: checkBlock [
	"Fail unless the block signals such an exception, which the other block can then examine."

	self
		assert: (self executeShould: aBlock inScopeOf: exceptionSelector withExceptionDo: checkBlock)
		description: [ 'The block did not signal ' , exceptionSelector printString , '.' ]
]

{ #category : 'asserting - exceptions' }
TAssertable >> should: aBlock raise: exceptionSelector whoseDescriptionIncludes: aSubstring description: aString [
	self assert: (self executeShould: aBlock inScopeOf: exceptionSelector withDescriptionContaining: aSubstring) description: aString
]

{ #category : 'asserting - exceptions' }
TAssertable >> should: aBlock raise: exceptionSelector whoseDescriptionDoesNotInclude: aSubstring description: aString [
	self assert: (self executeShould: aBlock inScopeOf: exceptionSelector withDescriptionNotContaining: aSubstring) description: aString
]

{ #category : 'asserting - exceptions' }
TAssertable >> shouldnt: aBlock raise: exceptionSelector [
	"Fail if the block signals such an exception."

	(self exceptionFrom: aBlock among: exceptionSelector) ifNotNil: [ :exception | self fail: 'The block signalled ' , exception description ]
]

{ #category : 'asserting - exceptions' }
TAssertable >> shouldnt: aBlock raise: exceptionSelector description: aString [
	self deny: (self executeShould: aBlock inScopeOf: exceptionSelector) description: aString
]

{ #category : 'asserting - exceptions' }
TAssertable >> shouldnt: aBlock raise: exceptionSelector whoseDescriptionIncludes: aSubstring description: aString [
	self deny: (self executeShould: aBlock inScopeOf: exceptionSelector withDescriptionContaining: aSubstring) description: aString
]

{ #category : 'asserting - exceptions' }
TAssertable >> shouldnt: aBlock raise: exceptionSelector whoseDescriptionDoesNotInclude: aSubstring description: aString [
	self deny: (self executeShould: aBlock inScopeOf: exceptionSelector withDescriptionNotContaining: aSubstring) description: aString
]

{ #category : 'asserting - exceptions' }
TAssertable >> shouldFix: aBlock [
	self should: aBlock raise: Exception
]

{ #category : 'asserting - exceptions' }
TAssertable >> should: aBlock notTakeMoreThan: aDuration [
	"Fail if the block takes longer; answer its value."

	^ self should: aBlock notTakeMoreThanMilliseconds: aDuration asMilliSeconds
]

{ #category : 'asserting - exceptions' }
TAssertable >> should: aBlock notTakeMoreThanMilliseconds: limit [
	^ aBlock valueWithinMilliseconds: limit onTimeout: [ self fail: 'The block took more than ' , limit printString , ' ms.' ]
]

{ #category : 'asserting - exceptions' }
TAssertable >> executeShould: aBlock inScopeOf: exceptionSelector [
	^ (self exceptionFrom: aBlock among: exceptionSelector) notNil
]

{ #category : 'asserting - exceptions' }
TAssertable >> executeShould: aBlock inScopeOf: exceptionSelector withExceptionDo: checkBlock [
	[ aBlock value ] on: exceptionSelector do: [ :exception | checkBlock cull: exception. ^ true ].
	^ false
]

{ #category : 'asserting - exceptions' }
TAssertable >> executeShould: aBlock inScopeOf: exceptionSelector withDescriptionContaining: aString [
	^ ((self exceptionFrom: aBlock among: exceptionSelector) ifNil: [ ^ false ]) description includesSubstring: aString
]

{ #category : 'asserting - exceptions' }
TAssertable >> executeShould: aBlock inScopeOf: exceptionSelector withDescriptionNotContaining: aString [
	^ (((self exceptionFrom: aBlock among: exceptionSelector) ifNil: [ ^ false ]) description includesSubstring: aString) not
]

{ #category : 'describing' }
TAssertable >> comparingStringBetween: actual and: expected [
	^ 'Got ' , (self describe: actual as: 'instead of' to: expected) , '.'
]

{ #category : 'describing' }
TAssertable >> comparingCollectionBetween: actual and: expected [
	^ self comparingStringBetween: actual and: expected
]

{ #category : 'describing' }
TAssertable >> comparingIdentityStringBetween: actual and: expected [
	^ (self describe: actual as: 'is not identical to' to: expected) , '.'
]

{ #category : 'describing' }
TAssertable >> unexpectedEqualityStringBetween: actual and: other [
	^ 'Unexpected equality of ' , (self describe: actual as: 'and' to: other) , '.'
]

{ #category : 'describing' }
TAssertable >> unexpectedIdentityEqualityStringBetween: actual and: other [
	^ 'Unexpected identity equality of ' , (self describe: actual as: 'and' to: other) , '.'
]

{ #category : 'factory' }
TAssertable >> classForTestResult [
	^ TestResult
]

{ #category : 'factory' }
TAssertable >> defaultTestError [
	^ self classForTestResult error
]

{ #category : 'factory' }
TAssertable >> defaultTestFailure [
	^ self classForTestResult failure
]

{ #category : 'running' }
TAssertable >> logFailure: aString [
	Transcript showCr: aString
]

{ #category : 'private' }
TAssertable >> check: aBoolean actual: actual expected: expected description: aBlock [
	aBoolean ifFalse: [ TestFailure signal: aBlock value expected: expected actual: actual ]
]

{ #category : 'private' }
TAssertable >> describe: anObject as: relation to: other [
	^ (Evaluation print: anObject) , ' ' , relation , ' ' , (Evaluation print: other)
]

{ #category : 'private' }
TAssertable >> elementsOf: aCollection notIn: other [
	| known |
	known := other asArray asSet.
	^ aCollection asArray reject: [ :each | (known includes: each) or: [ other includes: each ] ]
]

{ #category : 'private' }
TAssertable >> exceptionFrom: aBlock among: exceptionSelector [
	[ aBlock value ] on: exceptionSelector do: [ :exception | ^ exception ].
	^ nil
]
