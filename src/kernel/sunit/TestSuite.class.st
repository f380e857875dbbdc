"
Tests, and other suites, to run together.
"
Class {
	#name : 'TestSuite',
	#superclass : 'Object',
	#instVars : [ 'tests', 'resources', 'name' ],
	#package : 'Kernel'
}

{ #category : 'instance creation' }
TestSuite class >> named: aString [
	^ self new name: aString
]

{ #category : 'accessing' }
TestSuite >> name [
	^ name
]

{ #category : 'accessing' }
TestSuite >> name: anObject [
	name := anObject
]

{ #category : 'accessing' }
TestSuite >> tests [
	^ tests ifNil: [ tests := OrderedCollection new ]
]

{ #category : 'accessing' }
TestSuite >> addTest: aTest [
	self tests add: aTest
]

{ #category : 'accessing' }
TestSuite >> addTests: aCollection [
	self tests addAll: aCollection
]

{ #category : 'accessing' }
TestSuite >> , aTestSuite [
	^ self class new addTests: self tests; addTests: aTestSuite tests; yourself
]

{ #category : 'accessing' }
TestSuite >> resources [
	^ resources ifNil: [ self defaultResources ]
]

{ #category : 'accessing' }
TestSuite >> resources: aCollection [
	resources := aCollection
]

{ #category : 'accessing' }
TestSuite >> defaultResources [
	^ (self tests flatCollect: [ :each | each resources ]) removeDuplicates
]

{ #category : 'running' }
TestSuite >> run [
	"Run the tests and answer their TestResult."

	| result |
	result := TestResult new.
	[ self run: result ] ensure: [ TestResource resetResources: self resources ].
	^ result
]

{ #category : 'running' }
TestSuite >> run: aTestResult [
	self tests do: [ :each | each run: aTestResult ]
]

{ #category : 'running' }
TestSuite >> debug [
	self tests do: [ :each | each debug ]
]
