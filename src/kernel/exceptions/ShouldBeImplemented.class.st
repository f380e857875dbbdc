"
A method was left to be written.
"
Class {
	#name : 'ShouldBeImplemented',
	#superclass : 'SelectorException',
	#package : 'Kernel'
}

{ #category : 'private' }
ShouldBeImplemented >> messagePattern [
	^ '{1} should have been implemented in {2}'
]
