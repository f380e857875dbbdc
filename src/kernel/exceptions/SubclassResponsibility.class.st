"
An abstract method was not overridden.
"
Class {
	#name : 'SubclassResponsibility',
	#superclass : 'SelectorException',
	#package : 'Kernel'
}

{ #category : 'private' }
SubclassResponsibility >> messagePattern [
	^ '{2} had the subclass responsibility to implement {1}'
]
