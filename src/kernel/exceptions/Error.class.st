"
A fault in the program. It cannot be resumed, and ends the run unless handled.
"
Class {
	#name : 'Error',
	#superclass : 'Exception',
	#package : 'Kernel'
}

{ #category : 'testing' }
Error >> isResumable [
	^ false
]
