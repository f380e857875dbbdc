"
Signalled for an exception that no handler took: the last chance before the run ends.
"
Class {
	#name : 'UnhandledError',
	#superclass : 'UnhandledException',
	#instVars : [ 'exception' ],
	#package : 'Kernel'
}

{ #category : 'signalling' }
UnhandledError class >> signalForException: anException [
	^ self new exception: anException; signal
]

{ #category : 'signalling' }
UnhandledError >> defaultAction [
	^ exception unhandledErrorAction
]

{ #category : 'accessing' }
UnhandledError >> exception [
	^ exception
]

{ #category : 'accessing' }
UnhandledError >> exception: anObject [
	exception := anObject
]

{ #category : 'testing' }
UnhandledError >> isResumable [
	^ exception isResumable
]
