"
A block used ^ after the method that made it had returned.
"
Class {
	#name : 'BlockCannotReturn',
	#superclass : 'CannotReturn',
	#instVars : [ 'home' ],
	#package : 'Kernel'
}

{ #category : 'instance creation' }
BlockCannotReturn class >> result: anObject from: aContext [
	^ self new result: anObject; home: aContext
]

{ #category : 'accessing' }
BlockCannotReturn >> home [
	^ home
]

{ #category : 'accessing' }
BlockCannotReturn >> home: anObject [
	home := anObject
]

{ #category : 'private' }
BlockCannotReturn >> standardMessageText [
	^ 'The block cannot return, because the method that made it has returned already'
]
