"
The ExecutionEnvironment of the running process.
"
Class {
	#name : 'CurrentExecutionEnvironment',
	#superclass : 'DynamicVariable',
	#package : 'Kernel'
}

{ #category : 'testing' }
CurrentExecutionEnvironment class >> isInheritable [
	^ true
]

{ #category : 'accessing' }
CurrentExecutionEnvironment >> default [
	^ DefaultExecutionEnvironment instance
]

{ #category : 'private' }
CurrentExecutionEnvironment >> installValue: anEnvironment intoForked: newProcess from: parentProcess [
	super installValue: anEnvironment intoForked: newProcess from: parentProcess.
	anEnvironment prepareForNewProcess: newProcess
]
