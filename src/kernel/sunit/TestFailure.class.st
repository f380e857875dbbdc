"
An assertion did not hold. When two values were compared, it has their printStrings.
"
Class {
	#name : 'TestFailure',
	#superclass : 'Exception',
	#instVars : [ 'expected', 'actual' ],
	#package : 'Kernel'
}

{ #category : 'signalling' }
TestFailure class >> signal: aString expected: expected actual: actual [
	^ (self new setExpected: expected actual: actual) signal: aString
]

{ #category : 'accessing' }
TestFailure >> expected [
	^ expected
]

{ #category : 'accessing' }
TestFailure >> actual [
	^ actual
]

{ #category : 'testing' }
TestFailure >> isResumable [
	^ false
]

{ #category : 'private' }
TestFailure >> setExpected: expectedValue actual: actualValue [
	expected := Evaluation print: expectedValue.
	actual := Evaluation print: actualValue
]
