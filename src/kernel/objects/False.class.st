"
The class of false.
"
Class {
	#name : 'False',
	#superclass : 'Boolean',
	#package : 'Kernel'
}

{ #category : 'controlling' }
False >> ifTrue: trueBlock ifFalse: falseBlock [
	"Answer the second block's value."

	^ falseBlock value
]

{ #category : 'printing' }
False >> printOn: aStream [
	aStream nextPutAll: 'false'
]
