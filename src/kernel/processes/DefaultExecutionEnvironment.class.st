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

{ #category : 'accessing' }
DefaultExecutionEnvironment class >> beActiveDuring: aBlock [
	^ self instance beActiveDuring: aBlock
]

{ #category : 'accessing' }
DefaultExecutionEnvironment class >> beActive [
	self instance beActive
]
