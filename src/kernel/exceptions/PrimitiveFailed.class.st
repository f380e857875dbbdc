"
A primitive could not work with its receiver or arguments.
"
Class {
	#name : 'PrimitiveFailed',
	#superclass : 'SelectorException',
	#package : 'Kernel'
}

{ #category : 'private' }
PrimitiveFailed >> messagePattern [
	^ 'primitive {1} in {2} failed'
]
