"
One test. In a subclass, each unary method whose name starts with `test` runs on a fresh instance, between `setUp` and `tearDown`.
"
Class {
	#name : 'TestCase',
	#superclass : 'TestAsserter',
	#instVars : [ 'testSelector', 'expectedFails' ],
	#package : 'Kernel'
}

{ #category : 'instance creation' }
TestCase class >> selector: aSymbol [
	"Answer the test that runs that method."

	^ self new setTestSelector: aSymbol
]

{ #category : 'running' }
TestCase class >> run: aSymbol [
	"Run one test and answer its TestResult."

	^ (self selector: aSymbol) run
]

{ #category : 'running' }
TestCase class >> debug: aSymbol [
	^ (self selector: aSymbol) debug
]

{ #category : 'building suites' }
TestCase class >> suite [
	"Answer a TestSuite of this class's tests."

	^ self buildSuite
]

{ #category : 'building suites' }
TestCase class >> buildSuite [
	"Answer the class's tests; for an abstract class, those of its concrete subclasses."

	| suite |
	self isAbstract ifFalse: [ ^ self buildSuiteFromSelectors ].
	suite := self classForTestSuite named: self name asString.
	self allSubclassesDo: [ :each | each isAbstract ifFalse: [ each addToSuiteFromSelectors: suite ] ].
	^ suite
]

{ #category : 'building suites' }
TestCase class >> buildSuiteFromSelectors [
	^ self buildSuiteFromAllSelectors
]

{ #category : 'building suites' }
TestCase class >> buildSuiteFromAllSelectors [
	^ self buildSuiteFromMethods: self allTestSelectors
]

{ #category : 'building suites' }
TestCase class >> buildSuiteFromLocalSelectors [
	^ self buildSuiteFromMethods: self testSelectors
]

{ #category : 'building suites' }
TestCase class >> buildSuiteFromMethods: selectors [
	^ self addToSuite: (self classForTestSuite named: self name asString) fromMethods: selectors
]

{ #category : 'building suites' }
TestCase class >> addToSuiteFromSelectors: aTestSuite [
	^ self addToSuite: aTestSuite fromMethods: self allTestSelectors
]

{ #category : 'building suites' }
TestCase class >> addToSuite: aTestSuite fromMethods: selectors [
	^ aTestSuite addTests: (selectors collect: [ :each | self selector: each ]); yourself
]

{ #category : 'accessing' }
TestCase class >> testSelectors [
	"Answer the tests that this class itself defines or takes from traits."

	^ self selectors select: [ :each | each isUnary and: [ each beginsWith: 'test' ] ]
]

{ #category : 'accessing' }
TestCase class >> allTestSelectors [
	"Answer the tests that run for this class, with the inherited ones if `shouldInheritSelectors`."

	| owners |
	owners := self shouldInheritSelectors
		ifTrue: [ self withAllSuperclasses select: [ :each | each includesBehavior: self lookupHierarchyRoot ] ]
		ifFalse: [ { self } ].
	^ (owners flatCollect: [ :each | each testSelectors ] as: Set) sorted asOrderedCollection
]

{ #category : 'accessing' }
TestCase class >> lookupHierarchyRoot [
	^ TestCase
]

{ #category : 'accessing' }
TestCase class >> resources [
	"Answer the TestResource classes that the tests need."

	^ #()
]

{ #category : 'accessing' }
TestCase class >> defaultTimeLimit [
	^ 10 seconds
]

{ #category : 'testing' }
TestCase class >> isAbstract [
	"Answer whether the class only holds tests for its subclasses; override this with `^ self == TheClass`."

	^ self == TestCase
]

{ #category : 'testing' }
TestCase class >> isTestCase [
	^ true
]

{ #category : 'testing' }
TestCase class >> hasTestSelectors [
	^ self testSelectors notEmpty
]

{ #category : 'testing' }
TestCase class >> shouldInheritSelectors [
	"Answer whether inherited tests run too: they do under an abstract superclass, and in a class with none of its own."

	self == self lookupHierarchyRoot ifTrue: [ ^ false ].
	^ self hasTestSelectors not or: [ self superclass isAbstract ]
]

{ #category : 'accessing' }
TestCase >> selector [
	"Answer the name of the test method."

	^ testSelector
]

{ #category : 'accessing' }
TestCase >> setTestSelector: aSymbol [
	testSelector := aSymbol
]

{ #category : 'accessing' }
TestCase >> nameForReport [
	^ testSelector
]

{ #category : 'accessing' }
TestCase >> expectedFailures [
	"Answer the selectors of the tests that should fail: those marked <expectedFailure>, unless overridden."

	^ expectedFails ifNil: [
		expectedFails := self class allTestSelectors asArray select: [ :each | self isMarkedToFail: each ] ]
]

{ #category : 'accessing' }
TestCase >> defaultTimeLimit [
	^ self class defaultTimeLimit
]

{ #category : 'accessing' }
TestCase >> timeLimit: aDuration [
	"Accepted for compatibility: the run's own time budget applies to every test."
]

{ #category : 'accessing' }
TestCase >> executionEnvironment [
	^ CurrentExecutionEnvironment value
]

{ #category : 'accessing' }
TestCase >> executionProcessMonitor [
	^ self executionEnvironment processMonitor
]

{ #category : 'testing' }
TestCase >> isExpectedFailure [
	"The pragma of one method is quicker to read than those of all."

	(self class whichClassIncludesSelector: #expectedFailures) == TestCase ifTrue: [ ^ self isMarkedToFail: testSelector ].
	^ self expectedFailures includes: testSelector
]

{ #category : 'testing' }
TestCase >> shouldPass [
	^ self isExpectedFailure not
]

{ #category : 'testing' }
TestCase >> onPharoCITestingEnvironment [
	^ false
]

{ #category : 'testing' }
TestCase >> skipOnPharoCITestingEnvironment [
	self onPharoCITestingEnvironment ifTrue: [ self skip ]
]

{ #category : 'running' }
TestCase >> run [
	"Run the test and answer its TestResult."

	| result |
	result := self classForTestResult new.
	[ self run: result ] ensure: [ TestResource resetResources: self resources ].
	^ result
]

{ #category : 'running' }
TestCase >> run: aTestResult [
	aTestResult runCase: self
]

{ #category : 'running' }
TestCase >> runCaseManaged [
	TestExecutionEnvironment new runTestCase: self
]

{ #category : 'running' }
TestCase >> runCase [
	"Run the test between `setUp` and `tearDown`, letting failures and errors through."

	self resources do: [ :each | each availableFor: self ].
	[ self setUp; performTest ] ensure: [ self tearDown ]
]

{ #category : 'running' }
TestCase >> performTest [
	self perform: testSelector asSymbol
]

{ #category : 'running' }
TestCase >> debug [
	[ self runCase ] ensure: [ TestResource resetResources: self resources ]
]

{ #category : 'running' }
TestCase >> instanceVariablesToKeep [
	^ #( 'testSelector' )
]

{ #category : 'running' }
TestCase >> cleanUpInstanceVariables [
	"Set the variables to nil, but for those in `instanceVariablesToKeep`."

	(self class allInstVarNames reject: [ :each | self instanceVariablesToKeep includes: each asString ])
		do: [ :each | self instVarNamed: each put: nil ]
]

{ #category : 'printing' }
TestCase >> printOn: aStream [
	aStream nextPutAll: self class name.
	testSelector ifNotNil: [ aStream nextPutAll: '>>#'; nextPutAll: testSelector ]
]

{ #category : 'private' }
TestCase >> isMarkedToFail: aSelector [
	^ (self class lookupSelector: aSelector) ifNil: [ false ] ifNotNil: [ :method | method hasPragmaNamed: #expectedFailure ]
]
