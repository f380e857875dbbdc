"
A condition was neither true nor false.
"
Class {
	#name : 'NonBooleanReceiver',
	#superclass : 'Error',
	#instVars : [ 'object' ],
	#package : 'Kernel'
}

{ #category : 'accessing' }
NonBooleanReceiver >> object [
	^ object
]

{ #category : 'accessing' }
NonBooleanReceiver >> object: anObject [
	object := anObject
]

{ #category : 'testing' }
NonBooleanReceiver >> isResumable [
	^ true
]
