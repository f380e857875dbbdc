"
A fixed number of unsigned 16-bit integers.
"
Class {
	#name : 'DoubleByteArray',
	#superclass : 'ArrayedCollection',
	#type : 'words',
	#package : 'Kernel'
}

{ #category : 'accessing' }
DoubleByteArray >> at: index put: anInteger [
	"Store anInteger at index, and answer it."

	(anInteger isInteger and: [ anInteger between: 0 and: 16rFFFF ]) ifFalse: [ ^ self errorImproperStore ].
	^ self basicAt: index put: anInteger
]

{ #category : 'accessing' }
DoubleByteArray >> defaultElement [
	"Answer the element that a new array is filled with."

	^ 0
]
