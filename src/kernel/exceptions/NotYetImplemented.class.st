"
A method has not been written yet.
"
Class {
	#name : 'NotYetImplemented',
	#superclass : 'SelectorException',
	#package : 'Kernel'
}

{ #category : 'private' }
NotYetImplemented >> messagePattern [
	^ '{1} is not yet implemented in {2}'
]
