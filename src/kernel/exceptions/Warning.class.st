"
A doubt that a handler may resume. Without one it ends the run.
"
Class {
	#name : 'Warning',
	#superclass : 'Notification',
	#package : 'Kernel'
}

{ #category : 'signalling' }
Warning >> defaultAction [
	^ self raiseUnhandledError
]
