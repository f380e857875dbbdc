"
The class of true.
"
Class {
	#name : 'True',
	#superclass : 'Boolean',
	#package : 'Kernel'
}

{ #category : 'controlling' }
True >> ifTrue: trueBlock ifFalse: falseBlock [
	"Answer the first block's value."

	^ trueBlock value
]

{ #category : 'printing' }
True >> printOn: aStream [
	aStream nextPutAll: 'true'
]
