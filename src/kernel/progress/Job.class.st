"
I run a block that reports its progress to me. There is no progress bar to show it on, so I only keep the figures.
"
Class {
	#name : 'Job',
	#superclass : 'Object',
	#instVars : [ 'block', 'title', 'min', 'max', 'currentValue', 'isRunning' ],
	#package : 'Kernel'
}

{ #category : 'instance creation' }
Job class >> block: aBlock [
	"Answer a job that will run aBlock, which may take the job as its argument."

	^ self new block: aBlock
]

{ #category : 'initialization' }
Job >> initialize [

	super initialize.
	title := ''.
	min := currentValue := 0.
	max := 100.
	isRunning := false
]

{ #category : 'running' }
Job >> run [
	"Answer the value of the block."

	isRunning := true.
	^ [ block cull: self ] ensure: [ isRunning := false ]
]

{ #category : 'running' }
Job >> isRunning [

	^ isRunning
]

{ #category : 'accessing' }
Job >> block: aBlock [

	block := aBlock
]

{ #category : 'accessing' }
Job >> title [

	^ title
]

{ #category : 'accessing' }
Job >> title: aString [

	title := aString
]

{ #category : 'accessing' }
Job >> label: aString [

	self title: aString
]

{ #category : 'accessing' }
Job >> min [

	^ min
]

{ #category : 'accessing' }
Job >> min: aNumber [

	min := aNumber
]

{ #category : 'accessing' }
Job >> max [

	^ max
]

{ #category : 'accessing' }
Job >> max: aNumber [

	max := aNumber
]

{ #category : 'accessing' }
Job >> block [
	^ block
]

{ #category : 'accessing' }
Job >> label [
	^ title
]

{ #category : 'progress' }
Job >> currentValue [

	^ currentValue
]

{ #category : 'progress' }
Job >> currentValue: aNumber [

	currentValue := aNumber
]

{ #category : 'progress' }
Job >> current [

	^ currentValue
]

{ #category : 'progress' }
Job >> current: aNumber [

	self currentValue: aNumber
]

{ #category : 'progress' }
Job >> value: numberOrTitle [
	"Take a number as the work done so far, and a string as the title."

	numberOrTitle isString ifTrue: [ self title: numberOrTitle ] ifFalse: [ self currentValue: numberOrTitle ]
]

{ #category : 'progress' }
Job >> increment [

	self currentValue: currentValue + 1
]

{ #category : 'progress' }
Job >> decrement [

	self currentValue: currentValue - 1
]

{ #category : 'progress' }
Job >> progress [
	"Answer the share of the work that is done, from 0 to 1."

	^ max > min ifTrue: [ currentValue - min / (max - min) ] ifFalse: [ 1 ]
]

{ #category : 'progress' }
Job >> progress: share [

	self currentValue: (min interpolateTo: max at: share)
]
