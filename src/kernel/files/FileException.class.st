"
A file cannot be used.
"
Class {
	#name : 'FileException',
	#superclass : 'Error',
	#instVars : [ 'fileName' ],
	#package : 'Kernel'
}

{ #category : 'signalling' }
FileException class >> fileName: aString [
	^ self new fileName: aString
]

{ #category : 'signalling' }
FileException class >> signalWith: aReferenceOrString [
	^ (self fileName: (aReferenceOrString isString ifTrue: [ aReferenceOrString ] ifFalse: [ aReferenceOrString fullName ])) signal
]

{ #category : 'accessing' }
FileException >> fileName [
	^ fileName
]

{ #category : 'accessing' }
FileException >> fileName: anObject [
	fileName := anObject
]

{ #category : 'private' }
FileException >> standardMessageText [
	^ fileName ifNil: [ '' ]
]
