"
A lock that the process holding it may take again.
"
Class {
	#name : 'Mutex',
	#superclass : 'Object',
	#instVars : [ 'semaphore', 'owner' ],
	#package : 'Kernel'
}

{ #category : 'initialization' }
Mutex >> initialize [
	semaphore := Semaphore forMutualExclusion
]

{ #category : 'mutual exclusion' }
Mutex >> critical: aBlock [
	"Evaluate the block while no other process is inside; answer its value."

	self isOwnerProcess ifTrue: [ ^ aBlock value ].
	self acquire.
	^ aBlock ensure: [ self isOwnerProcess ifTrue: [ self relinquish ] ]
]

{ #category : 'testing' }
Mutex >> isOwnerProcess [
	^ owner == Processor activeProcess
]

{ #category : 'private' }
Mutex >> acquire [
	semaphore wait.
	owner := Processor activeProcess
]

{ #category : 'private' }
Mutex >> relinquish [
	owner := nil.
	semaphore signal
]
