"
An inherited method does not suit the receiver's class.
"
Class {
	#name : 'ShouldNotImplement',
	#superclass : 'SelectorException',
	#package : 'Kernel'
}

{ #category : 'private' }
ShouldNotImplement >> messagePattern [
	^ '{1} should not have been implemented in {2}'
]
