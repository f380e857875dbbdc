"
A slot that has a place of its own in each instance.
"
Class {
	#name : 'IndexedSlot',
	#superclass : 'Slot',
	#instVars : [ 'index' ],
	#package : 'Kernel'
}

{ #category : 'accessing' }
IndexedSlot >> index [
	^ index
]

{ #category : 'accessing' }
IndexedSlot >> index: anObject [
	index := anObject
]

{ #category : 'accessing' }
IndexedSlot >> read: anObject [
	^ self object: anObject instVarAt: index
]

{ #category : 'accessing' }
IndexedSlot >> write: aValue to: anObject [
	^ self object: anObject instVarAt: index put: aValue
]

{ #category : 'testing' }
IndexedSlot >> isVirtual [
	^ false
]

{ #category : 'private' }
IndexedSlot >> attachTo: aClass [
	super attachTo: aClass.
	index := aClass instVarIndexFor: name
]

{ #category : 'private' }
IndexedSlot >> object: anObject instVarAt: anInteger [
	<primitive: 'instVarAt'>
	^ self primitiveFailed
]

{ #category : 'private' }
IndexedSlot >> object: anObject instVarAt: anInteger put: aValue [
	<primitive: 'instVarAtPut'>
	^ anObject attemptToAssign: aValue withIndex: anInteger
]
