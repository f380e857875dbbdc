"
The tests of one class, which bring along a few that any class should pass.
"
Class {
	#name : 'ClassTestCase',
	#superclass : 'AbstractEnvironmentTestCase',
	#package : 'Kernel'
}

{ #category : 'testing' }
ClassTestCase class >> isAbstract [
	^ self == ClassTestCase
]

{ #category : 'testing' }
ClassTestCase class >> mustTestCoverage [
	"Answer whether every method of the class must be named in `selectorsTested`."

	^ false
]

{ #category : 'accessing' }
ClassTestCase >> classToBeTested [
	"Answer the class under test; unless overridden, this class's name without Test."

	^ self class environment at: (self class name withoutSuffix: 'Test') asSymbol
]

{ #category : 'accessing' }
ClassTestCase >> targetClass [
	^ [ self classToBeTested ] on: Error do: [ self class environment at: (self class name allButLast: 4) asSymbol ]
]

{ #category : 'accessing' }
ClassTestCase >> selectorsToBeIgnored [
	^ #( DoIt )
]

{ #category : 'accessing' }
ClassTestCase >> selectorsToBeTested [
	^ self targetClass selectors , self targetClass class selectors difference: self selectorsToBeIgnored
]

{ #category : 'accessing' }
ClassTestCase >> selectorsTested [
	^ self class methods flatCollect: [ :each | each messages ] as: Set
]

{ #category : 'accessing' }
ClassTestCase >> selectorsNotTested [
	^ self selectorsToBeTested difference: self selectorsTested
]

{ #category : 'tests' }
ClassTestCase >> testNew [
	self shouldnt: [ self targetClass new ] raise: Error
]

{ #category : 'tests' }
ClassTestCase >> testCoverage [
	self class mustTestCoverage ifTrue: [ self assertEmpty: self selectorsNotTested ]
]

{ #category : 'tests' }
ClassTestCase >> testUnCategorizedMethods [
	self assertEmpty: self targetClass uncategorizedSelectors
]
