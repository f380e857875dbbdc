"
A method was replaced at run time.
"
Class {
	#name : 'MethodModified',
	#superclass : 'MethodAnnouncement',
	#package : 'Kernel'
}

{ #category : 'accessing' }
MethodModified >> newMethod [
	^ method
]
