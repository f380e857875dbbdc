"
A handler tried to resume an exception that is not resumable.
"
Class {
	#name : 'IllegalResumeAttempt',
	#superclass : 'Exception',
	#package : 'Kernel'
}

{ #category : 'testing' }
IllegalResumeAttempt >> isResumable [
	^ false
]
