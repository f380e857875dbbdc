"
A value whose dependents are told when it is replaced.
"
Class {
	#name : 'ValueHolder',
	#superclass : 'Model',
	#instVars : [ 'contents' ],
	#package : 'Kernel'
}

{ #category : 'accessing' }
ValueHolder >> contents [
	^ contents
]

{ #category : 'accessing' }
ValueHolder >> contents: anObject [
	contents := anObject.
	self changed: #contents
]
