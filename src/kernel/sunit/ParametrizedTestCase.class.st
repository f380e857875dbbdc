"
A test class whose tests run once for each case of its class-side `testParameters`.
"
Class {
	#name : 'ParametrizedTestCase',
	#superclass : 'TestCase',
	#instVars : [ 'parametersToUse' ],
	#package : 'Kernel'
}

{ #category : 'building suites' }
ParametrizedTestCase class >> testParameters [
	"Answer a ParametrizedTestMatrix; override this."

	^ ParametrizedTestMatrix new
]

{ #category : 'building suites' }
ParametrizedTestCase class >> buildSuite [
	| suite cases |
	cases := self testParameters asTestMatrix expandMatrix.
	cases isEmpty ifTrue: [ ^ super buildSuite ].
	suite := self classForTestSuite named: self name asString.
	cases do: [ :parameters |
		suite addTests: (super buildSuite tests collect: [ :test | test parametersToUse: parameters ]) ].
	^ suite
]

{ #category : 'testing' }
ParametrizedTestCase class >> isAbstract [
	^ self == ParametrizedTestCase
]

{ #category : 'accessing' }
ParametrizedTestCase >> parametersToUse [
	^ parametersToUse ifNil: [ #() ]
]

{ #category : 'accessing' }
ParametrizedTestCase >> parametersToUse: anArray [
	parametersToUse := anArray
]

{ #category : 'accessing' }
ParametrizedTestCase >> nameForReport [
	^ parametersToUse ifNil: [ testSelector ] ifNotNil: [ testSelector asString , '(' , (', ' join: (parametersToUse collect: [ :each | each suiteName ])) , ')' ]
]

{ #category : 'running' }
ParametrizedTestCase >> setUp [
	super setUp.
	(parametersToUse ifNil: [ self class testParameters asTestMatrix expandMatrix at: 1 ifAbsent: [ #() ] ])
		do: [ :each | each applyTo: self ]
]

{ #category : 'running' }
ParametrizedTestCase >> instanceVariablesToKeep [
	^ super instanceVariablesToKeep copyWith: 'parametersToUse'
]
