"
A name that nothing defines was used.
"
Class {
	#name : 'UndeclaredVariableError',
	#superclass : 'Error',
	#instVars : [ 'variableName' ],
	#package : 'Kernel'
}

{ #category : 'accessing' }
UndeclaredVariableError >> variableName [
	^ variableName
]

{ #category : 'accessing' }
UndeclaredVariableError >> variableName: anObject [
	variableName := anObject
]

{ #category : 'testing' }
UndeclaredVariableError >> isResumable [
	^ true
]

{ #category : 'private' }
UndeclaredVariableError >> standardMessageText [
	^ variableName asString , ' is not defined'
]

{ #category : 'private' }
UndeclaredVariableError >> reportText [
	variableName first isUppercase ifFalse: [ ^ super reportText ].
	^ super reportText , String cr , (MissingFeature adviceForGlobal: variableName)
]
