"
An operation does not fit what is, or is not, at a path.
"
Class {
	#name : 'FileSystemError',
	#superclass : 'Error',
	#instVars : [ 'reference' ],
	#package : 'Kernel'
}

{ #category : 'signalling' }
FileSystemError class >> signalWith: aReference [
	^ self new reference: aReference; signal
]

{ #category : 'accessing' }
FileSystemError >> reference [
	^ reference
]

{ #category : 'accessing' }
FileSystemError >> reference: anObject [
	reference := anObject
]

{ #category : 'private' }
FileSystemError >> standardMessageText [
	^ reference ifNil: [ '' ] ifNotNil: [ reference printString ]
]
