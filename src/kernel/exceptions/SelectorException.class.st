"
An error about one method.
"
Class {
	#name : 'SelectorException',
	#superclass : 'Error',
	#instVars : [ 'selector' ],
	#package : 'Kernel'
}

{ #category : 'signalling' }
SelectorException class >> signalFor: aSelector [
	^ self new selector: aSelector; signal
]

{ #category : 'signalling' }
SelectorException class >> signalFor: aSelector in: anObject [
	^ self new selector: aSelector; signaler: anObject; signal
]

{ #category : 'accessing' }
SelectorException >> selector [
	^ selector
]

{ #category : 'accessing' }
SelectorException >> selector: anObject [
	selector := anObject
]

{ #category : 'private' }
SelectorException >> standardMessageText [
	^ self messagePattern format: { selector printString. signaler class name }
]

{ #category : 'private' }
SelectorException >> messagePattern [
	^ 'for {1} in {2}'
]
