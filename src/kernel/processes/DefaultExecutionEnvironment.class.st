"
The environment that all code runs in.
"
Class {
	#name : 'DefaultExecutionEnvironment',
	#superclass : 'ExecutionEnvironment',
	#package : 'Kernel'
}

{ #category : 'accessing' }
DefaultExecutionEnvironment class >> instance [
	^ [ self new ] once
]
