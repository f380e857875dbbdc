"
A fixed number of unsigned 64-bit integers. A slot that is nil reads as 0.
"
Class {
	#name : 'DoubleWordArray',
	#superclass : 'ArrayedCollection',
	#type : 'variable',
	#package : 'Kernel'
}

{ #category : 'accessing' }
DoubleWordArray >> at: index [
	"Answer the integer at index."

	^ (self basicAt: index) ifNil: [ 0 ]
]

{ #category : 'accessing' }
DoubleWordArray >> at: index put: anInteger [
	"Store anInteger at index, and answer it."

	(anInteger isInteger and: [ anInteger between: 0 and: 16rFFFFFFFFFFFFFFFF ]) ifFalse: [ ^ self errorImproperStore ].
	^ self basicAt: index put: anInteger
]

{ #category : 'accessing' }
DoubleWordArray >> defaultElement [
	"Answer the element that a new array is filled with."

	^ 0
]
