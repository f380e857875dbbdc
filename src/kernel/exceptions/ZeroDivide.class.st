"
A division by zero. Resuming gives the division its value.
"
Class {
	#name : 'ZeroDivide',
	#superclass : 'ArithmeticError',
	#instVars : [ 'dividend' ],
	#package : 'Kernel'
}

{ #category : 'signalling' }
ZeroDivide class >> dividend: aNumber [
	^ self new dividend: aNumber
]

{ #category : 'signalling' }
ZeroDivide class >> signalWithDividend: aNumber [
	^ (self dividend: aNumber) signaler: aNumber; signal
]

{ #category : 'accessing' }
ZeroDivide >> dividend [
	^ dividend
]

{ #category : 'accessing' }
ZeroDivide >> dividend: anObject [
	dividend := anObject
]

{ #category : 'testing' }
ZeroDivide >> isResumable [
	^ true
]

{ #category : 'private' }
ZeroDivide >> reportText [
	^ self messageText isEmpty ifTrue: [ self class name asString , ': division by zero' ] ifFalse: [ super reportText ]
]
