"
An exception that would open a debugger in an image.
"
Class {
	#name : 'UnhandledException',
	#superclass : 'Exception',
	#package : 'Kernel'
}

{ #category : 'signalling' }
UnhandledException >> defaultAction [
	^ self unhandledErrorAction
]
