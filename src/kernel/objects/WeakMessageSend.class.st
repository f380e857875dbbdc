"
A MessageSend that Pharo would not let keep its receiver alive. Weak references are held strongly here.
"
Class {
	#name : 'WeakMessageSend',
	#superclass : 'MessageSend',
	#package : 'Kernel'
}

{ #category : 'converting' }
WeakMessageSend >> asMessageSend [
	^ MessageSend receiver: receiver selector: selector arguments: arguments
]
