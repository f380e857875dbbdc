"
What the `test` command and the editors call to list and run tests, one call for each.
"
Class {
	#name : 'TestDriver',
	#superclass : 'Object',
	#classVars : [ 'Cases' ],
	#package : 'Kernel'
}

{ #category : 'running' }
TestDriver class >> selectorsOf: aClass [
	"Build the class's suite and answer the selector of each test in it; a parametrised test appears once for each case."

	Cases := OrderedCollection new.
	aClass isAbstract ifFalse: [ self collect: aClass suite of: aClass ].
	^ Cases asArray collect: [ :each | each selector asSymbol ]
]

{ #category : 'running' }
TestDriver class >> runCaseAt: index [
	"End the call without waiting for the processes that the test left behind."

	| case outcome |
	case := Cases at: index.
	outcome := TestOutcome of: [ case copy runCaseManaged ].
	case shouldPass ifFalse: [ outcome expectFailure ].
	Evaluation finish: outcome
]

{ #category : 'running' }
TestDriver class >> nameOfCaseAt: index [
	^ (Cases at: index) nameForReport asString
]

{ #category : 'running' }
TestDriver class >> releaseResources [
	TestResource resetResources: (TestSuite new addTests: Cases) resources
]

{ #category : 'running' }
TestDriver class >> runExample: aBlock [
	Evaluation finish: (TestOutcome of: [
		| pair |
		pair := aBlock value.
		TestAsserter new assert: pair key equals: pair value ])
]

{ #category : 'private' }
TestDriver class >> collect: aTest of: aClass [
	(aTest isKindOf: TestSuite) ifTrue: [ ^ aTest tests do: [ :each | self collect: each of: aClass ] ].
	aTest class == aClass ifTrue: [ Cases add: aTest ]
]
