"
A length of time for a process to sleep, while others run.
"
Class {
	#name : 'Delay',
	#superclass : 'Object',
	#instVars : [ 'millisecondDelayDuration', 'delaySemaphore' ],
	#package : 'Kernel'
}

{ #category : 'instance creation' }
Delay class >> forMilliseconds: aNumber [
	"Answer a delay of that many milliseconds."

	^ self new setDelay: aNumber
]

{ #category : 'instance creation' }
Delay class >> forSeconds: aNumber [
	"Answer a delay of that many seconds."

	^ self forMilliseconds: aNumber * 1000
]

{ #category : 'instance creation' }
Delay class >> forMinutes: aNumber [
	^ self forSeconds: aNumber * 60
]

{ #category : 'instance creation' }
Delay class >> forHours: aNumber [
	^ self forMinutes: aNumber * 60
]

{ #category : 'instance creation' }
Delay class >> forDays: aNumber [
	^ self forHours: aNumber * 24
]

{ #category : 'instance creation' }
Delay class >> forDuration: aDuration [
	^ self forMilliseconds: aDuration asMilliSeconds
]

{ #category : 'delaying' }
Delay >> wait [
	"Suspend the running process for the length of the delay."

	self delaySemaphore waitTimeoutMilliseconds: millisecondDelayDuration
]

{ #category : 'accessing' }
Delay >> millisecondDelayDuration [
	^ millisecondDelayDuration
]

{ #category : 'accessing' }
Delay >> setDelay: milliseconds [
	milliseconds < 0 ifTrue: [ ^ self error: 'A delay cannot be negative' ].
	millisecondDelayDuration := milliseconds
]

{ #category : 'accessing' }
Delay >> delaySemaphore [
	"Answer a semaphore that ends the wait early when it is signalled."

	^ delaySemaphore ifNil: [ delaySemaphore := Semaphore new ]
]

{ #category : 'printing' }
Delay >> printOn: aStream [
	super printOn: aStream.
	aStream nextPut: $(; print: millisecondDelayDuration; nextPutAll: ' msecs)'
]
