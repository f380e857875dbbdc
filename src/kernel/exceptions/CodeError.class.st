"
Code given to the compiler at run time has a syntax error.
"
Class {
	#name : 'CodeError',
	#superclass : 'Error',
	#instVars : [ 'notice' ],
	#package : 'Kernel'
}

{ #category : 'accessing' }
CodeError >> notice [
	^ notice
]

{ #category : 'accessing' }
CodeError >> notice: anObject [
	notice := anObject
]
