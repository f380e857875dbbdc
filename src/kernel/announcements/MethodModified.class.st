"
A method was replaced at run time.
"
Class {
	#name : 'MethodModified',
	#superclass : 'MethodAnnouncement',
	#package : 'Kernel'
}

{ #category : 'instance creation' }
MethodModified class >> methodChangedFrom: oldMethod to: newMethod oldProtocol: aProtocol [
	^ self method: newMethod
]

{ #category : 'accessing' }
MethodModified >> newMethod [
	^ method
]
