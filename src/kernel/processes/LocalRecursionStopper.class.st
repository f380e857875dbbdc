"
Like RecursionStopper, but each process is stopped by its own blocks only.
"
Class {
	#name : 'LocalRecursionStopper',
	#superclass : 'ProcessLocalVariable',
	#package : 'Kernel'
}

{ #category : 'evaluating' }
LocalRecursionStopper class >> during: aBlock [
	"Evaluate the block, unless this process is running it already."

	self stopMethod: aBlock method during: aBlock
]

{ #category : 'evaluating' }
LocalRecursionStopper class >> stopMethod: aMethod during: aBlock [
	| outer |
	outer := self activeMethods.
	(outer includes: aMethod) ifTrue: [ ^ self ].
	self value: (outer copyWith: aMethod).
	aBlock ensure: [ self value: outer ]
]

{ #category : 'evaluating' }
LocalRecursionStopper class >> activeMethods [
	^ self value ifNil: [ #() ]
]
