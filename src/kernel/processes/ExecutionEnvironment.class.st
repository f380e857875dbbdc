"
In Pharo, what watches over the processes of a test. Here each test's processes simply end with it.
"
Class {
	#name : 'ExecutionEnvironment',
	#superclass : 'Object',
	#package : 'Kernel'
}

{ #category : 'accessing' }
ExecutionEnvironment class >> beActiveDuring: aBlock [
	^ self new beActiveDuring: aBlock
]

{ #category : 'accessing' }
ExecutionEnvironment >> beActiveDuring: aBlock [
	^ CurrentExecutionEnvironment value: self during: aBlock
]

{ #category : 'testing' }
ExecutionEnvironment >> isTest [
	^ false
]
