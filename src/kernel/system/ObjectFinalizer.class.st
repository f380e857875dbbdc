"
A message that is sent when some object is finalised.
"
Class {
	#name : 'ObjectFinalizer',
	#superclass : 'MessageSend',
	#package : 'Kernel'
}

{ #category : 'finalization' }
ObjectFinalizer >> finalize [
	self value
]
