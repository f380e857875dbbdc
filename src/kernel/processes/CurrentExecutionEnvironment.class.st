"
The ExecutionEnvironment of the running process.
"
Class {
	#name : 'CurrentExecutionEnvironment',
	#superclass : 'DynamicVariable',
	#package : 'Kernel'
}

{ #category : 'accessing' }
CurrentExecutionEnvironment >> default [
	^ DefaultExecutionEnvironment instance
]
