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

	self buildCasesOf: aClass.
	Evaluation pause: (Cases asArray collect: [ :each | each selector asSymbol ])
]

{ #category : 'running' }
TestDriver class >> runCaseAt: index [
	| case outcome |
	case := Cases at: index.
	outcome := TestOutcome of: [ case copy runCaseManaged ].
	case shouldPass ifFalse: [ outcome expectFailure ].
	Evaluation pause: outcome
]

{ #category : 'running' }
TestDriver class >> nameOfCaseAt: index [
	Evaluation pause: (Cases at: index) nameForReport asString
]

{ #category : 'running' }
TestDriver class >> releaseResources [
	Evaluation pause: self resetResources
]

{ #category : 'running' }
TestDriver class >> runExample: aBlock [
	Evaluation finish: (TestOutcome of: [ self debugExample: aBlock ])
]

{ #category : 'running' }
TestDriver class >> debugExample: aBlock [
	"A fault is left unhandled."

	| pair |
	pair := aBlock value.
	pair isAssociation ifFalse: [ self error: '>>> is a binary message: put parentheses around what is on its sides' ].
	TestAsserter new assert: pair key equals: pair value.
	^ #passed
]

{ #category : 'running' }
TestDriver class >> debug: aSelector in: classes [
	"Run one test in each class and answer how that went. A fault is left unhandled, unless it is expected."

	| verdict |
	classes do: [ :class |
		self buildCasesOf: class.
		(Cases select: [ :each | each selector = aSelector ]) do: [ :case | verdict := self debugCase: case ].
		self resetResources ].
	^ verdict ifNil: [ self error: 'The class leaves ' , aSelector printString , ' out of its suite' ]
]

{ #category : 'private' }
TestDriver class >> collect: aTest of: aClass [
	(aTest isKindOf: TestSuite) ifTrue: [ ^ aTest tests do: [ :each | self collect: each of: aClass ] ].
	aTest class == aClass ifTrue: [ Cases add: aTest ]
]

{ #category : 'private' }
TestDriver class >> debugCase: aTestCase [
	aTestCase shouldPass ifTrue: [ ^ [ aTestCase runCaseManaged. #passed ] on: TestSkipped do: [ #skipped ] ].
	^ (TestOutcome of: [ aTestCase runCaseManaged ]) expectFailure; signalIfFailed; verdict
]

{ #category : 'private' }
TestDriver class >> buildCasesOf: aClass [
	FileSystem disk store acceptChanges.
	Cases := OrderedCollection new.
	aClass isAbstract ifFalse: [ self collect: aClass suite of: aClass ]
]

{ #category : 'private' }
TestDriver class >> resetResources [
	TestResource resetResources: (TestSuite new addTests: Cases) resources
]
