"
A context that has returned already was asked to go on.
"
Class {
	#name : 'ContextCannotReturn',
	#superclass : 'CannotReturn',
	#instVars : [ 'target' ],
	#package : 'Kernel'
}

{ #category : 'instance creation' }
ContextCannotReturn class >> result: anObject to: aContext [
	^ self new result: anObject; target: aContext
]

{ #category : 'accessing' }
ContextCannotReturn >> target [
	^ target
]

{ #category : 'accessing' }
ContextCannotReturn >> target: anObject [
	target := anObject
]

{ #category : 'private' }
ContextCannotReturn >> standardMessageText [
	^ 'The context has returned already, or belongs to another process'
]
