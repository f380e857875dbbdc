"
A variable that has a value only while a block runs, and only in that process.
"
Class {
	#name : 'DynamicVariable',
	#superclass : 'ProcessSpecificVariable',
	#package : 'Kernel'
}

{ #category : 'accessing' }
DynamicVariable class >> value: anObject during: aBlock [
	"Evaluate the block with the variable set to the object."

	^ self soleInstance value: anObject during: aBlock
]

{ #category : 'accessing' }
DynamicVariable >> value: anObject during: aBlock [
	"Evaluate the block with the variable set to the object."

	| values previous |
	values := Processor activeProcess localValues.
	previous := self valueOrNil.
	values at: self put: anObject.
	^ aBlock ensure: [ values at: self put: previous ]
]
