"
A request to end the program. Unless handled it ends the run, with an error if the status is not 0.
"
Class {
	#name : 'Exit',
	#superclass : 'Exception',
	#instVars : [ 'status' ],
	#package : 'Kernel'
}

{ #category : 'signalling' }
Exit class >> status: anInteger [
	^ self new status: anInteger
]

{ #category : 'signalling' }
Exit class >> success [
	^ self status: 0
]

{ #category : 'signalling' }
Exit class >> failure [
	^ self status: 1
]

{ #category : 'signalling' }
Exit class >> signalSuccess [
	^ self success signal
]

{ #category : 'signalling' }
Exit class >> signalSuccess: aString [
	^ self success signal: aString
]

{ #category : 'signalling' }
Exit class >> signalFailure [
	^ self failure signal
]

{ #category : 'signalling' }
Exit class >> signalFailure: aString [
	^ self failure signal: aString
]

{ #category : 'signalling' }
Exit >> defaultAction [
	^ self isSuccess ifTrue: [ Evaluation finish: nil ] ifFalse: [ self unhandledErrorAction ]
]

{ #category : 'accessing' }
Exit >> status [
	^ status
]

{ #category : 'accessing' }
Exit >> status: anObject [
	status := anObject
]

{ #category : 'testing' }
Exit >> isSuccess [
	^ status = 0
]
