"
A class has no slot of that name.
"
Class {
	#name : 'SlotNotFound',
	#superclass : 'Error',
	#instVars : [ 'name' ],
	#package : 'Kernel'
}

{ #category : 'signalling' }
SlotNotFound class >> signalForName: aSymbol [
	^ self new name: aSymbol; signal
]

{ #category : 'accessing' }
SlotNotFound >> name [
	^ name
]

{ #category : 'accessing' }
SlotNotFound >> name: anObject [
	name := anObject
]

{ #category : 'private' }
SlotNotFound >> standardMessageText [
	^ 'There is no slot named ' , name printString
]
