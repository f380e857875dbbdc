"
A failed assertion after which a debugged test may go on.
"
Class {
	#name : 'ResumableTestFailure',
	#superclass : 'TestFailure',
	#package : 'Kernel'
}

{ #category : 'testing' }
ResumableTestFailure >> isResumable [
	^ true
]
