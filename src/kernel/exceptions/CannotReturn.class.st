"
There is nowhere left to return to.
"
Class {
	#name : 'CannotReturn',
	#superclass : 'Error',
	#instVars : [ 'result' ],
	#package : 'Kernel'
}

{ #category : 'accessing' }
CannotReturn >> result [
	^ result
]

{ #category : 'accessing' }
CannotReturn >> result: anObject [
	result := anObject
]

{ #category : 'testing' }
CannotReturn >> isResumable [
	^ true
]
