"
A name that nothing defines was assigned.
"
Class {
	#name : 'UndeclaredVariableWrite',
	#superclass : 'UndeclaredVariableError',
	#instVars : [ 'value' ],
	#package : 'Kernel'
}

{ #category : 'accessing' }
UndeclaredVariableWrite >> value [
	^ value
]

{ #category : 'accessing' }
UndeclaredVariableWrite >> value: anObject [
	value := anObject
]

{ #category : 'accessing' }
UndeclaredVariableWrite >> defaultResumeValue [
	^ value
]
