"
A fixed number of signed 32-bit integers.
"
Class {
	#name : 'IntegerArray',
	#superclass : 'ArrayedCollection',
	#type : 'words',
	#package : 'Kernel'
}

{ #category : 'accessing' }
IntegerArray >> at: index [
	"Answer the integer at index."

	^ ((self basicAt: index) bitXor: 16r80000000) - 16r80000000
]

{ #category : 'accessing' }
IntegerArray >> at: index put: anInteger [
	"Store anInteger at index, and answer it."

	(anInteger isInteger and: [ anInteger between: -16r80000000 and: 16r7FFFFFFF ]) ifFalse: [ ^ self errorImproperStore ].
	self basicAt: index put: (anInteger bitAnd: 16rFFFFFFFF).
	^ anInteger
]

{ #category : 'accessing' }
IntegerArray >> defaultElement [
	"Answer the element that a new array is filled with."

	^ 0
]

{ #category : 'converting' }
IntegerArray >> asIntegerArray [
	"Answer the receiver."

	^ self
]
