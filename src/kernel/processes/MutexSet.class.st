"
Several mutexes that are taken together, always in the same order.
"
Class {
	#name : 'MutexSet',
	#superclass : 'Object',
	#instVars : [ 'mutexes' ],
	#package : 'Kernel'
}

{ #category : 'instance creation' }
MutexSet class >> withAll: aCollection [
	^ self new setMutexes: aCollection asArray
]

{ #category : 'mutual exclusion' }
MutexSet >> critical: aBlock [
	^ (mutexes reversed inject: aBlock into: [ :inner :mutex | [ mutex critical: inner ] ]) value
]

{ #category : 'private' }
MutexSet >> setMutexes: anArray [
	mutexes := anArray
]
