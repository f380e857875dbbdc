"
How often a block ran in how long.
"
Class {
	#name : 'BenchmarkResult',
	#superclass : 'Object',
	#instVars : [ 'iterations', 'elapsedTime' ],
	#package : 'Kernel'
}

{ #category : 'accessing' }
BenchmarkResult >> iterations [
	^ iterations
]

{ #category : 'accessing' }
BenchmarkResult >> iterations: anObject [
	iterations := anObject
]

{ #category : 'accessing' }
BenchmarkResult >> elapsedTime [
	^ elapsedTime
]

{ #category : 'accessing' }
BenchmarkResult >> elapsedTime: anObject [
	elapsedTime := anObject
]

{ #category : 'accessing' }
BenchmarkResult >> frequency [
	"Answer the runs per second."

	^ iterations * 1.0e9 / elapsedTime asNanoSeconds
]

{ #category : 'accessing' }
BenchmarkResult >> period [
	"Answer how long one run took, on average."

	^ elapsedTime / iterations
]

{ #category : 'printing' }
BenchmarkResult >> shortPrintString [
	^ (self frequency printShowingDecimalPlaces: 3) , ' per second'
]

{ #category : 'printing' }
BenchmarkResult >> printOn: aStream [
	aStream print: iterations; nextPutAll: ' iterations in '; print: elapsedTime; nextPutAll: '. '; nextPutAll: self shortPrintString
]
