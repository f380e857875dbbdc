"
A slot with a default: a value, or a block that may take the object.
"
Class {
	#name : 'AbstractInitializedSlot',
	#superclass : 'InstanceVariableSlot',
	#instVars : [ 'default' ],
	#package : 'Kernel'
}

{ #category : 'accessing' }
AbstractInitializedSlot >> default [
	^ default
]

{ #category : 'accessing' }
AbstractInitializedSlot >> default: anObject [
	default := anObject
]

{ #category : 'printing' }
AbstractInitializedSlot >> printOn: aStream [
	super printOn: aStream.
	aStream nextPutAll: ' default: '; print: default
]

{ #category : 'private' }
AbstractInitializedSlot >> defaultFor: anObject [
	^ default isBlock ifTrue: [ default cull: anObject ] ifFalse: [ default ]
]
