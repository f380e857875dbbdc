"
An object has no instance variable of that name.
"
Class {
	#name : 'InstanceVariableNotFound',
	#superclass : 'Error',
	#instVars : [ 'instVarName' ],
	#package : 'Kernel'
}

{ #category : 'signalling' }
InstanceVariableNotFound class >> signalFor: aString [
	^ self new instVarName: aString; signal
]

{ #category : 'accessing' }
InstanceVariableNotFound >> instVarName [
	^ instVarName
]

{ #category : 'accessing' }
InstanceVariableNotFound >> instVarName: anObject [
	instVarName := anObject
]

{ #category : 'private' }
InstanceVariableNotFound >> standardMessageText [
	^ instVarName asString , ' not found in ' , signaler class name
]
