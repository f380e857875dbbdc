"
A test that looks classes up in `testingEnvironment`.
"
Class {
	#name : 'AbstractEnvironmentTestCase',
	#superclass : 'TestCase',
	#instVars : [ 'testingEnvironment' ],
	#package : 'Kernel'
}

{ #category : 'testing' }
AbstractEnvironmentTestCase class >> isAbstract [
	^ self == AbstractEnvironmentTestCase
]

{ #category : 'accessing' }
AbstractEnvironmentTestCase >> environmentOfTest [
	^ self class environment
]

{ #category : 'accessing' }
AbstractEnvironmentTestCase >> testingEnvironment: anEnvironment [
	testingEnvironment := anEnvironment
]

{ #category : 'running' }
AbstractEnvironmentTestCase >> setUp [
	super setUp.
	testingEnvironment := self environmentOfTest
]
