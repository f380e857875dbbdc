"
A change to a method.
"
Class {
	#name : 'MethodAnnouncement',
	#superclass : 'SystemAnnouncement',
	#instVars : [ 'method' ],
	#package : 'Kernel'
}

{ #category : 'instance creation' }
MethodAnnouncement class >> method: aCompiledMethod [
	^ self new method: aCompiledMethod
]

{ #category : 'accessing' }
MethodAnnouncement >> method [
	^ method
]

{ #category : 'accessing' }
MethodAnnouncement >> method: anObject [
	method := anObject
]

{ #category : 'accessing' }
MethodAnnouncement >> methodAffected [
	^ method
]

{ #category : 'accessing' }
MethodAnnouncement >> methodClass [
	^ method methodClass
]

{ #category : 'accessing' }
MethodAnnouncement >> classAffected [
	^ method methodClass
]

{ #category : 'accessing' }
MethodAnnouncement >> selector [
	^ method selector
]

{ #category : 'accessing' }
MethodAnnouncement >> protocol [
	^ method protocol
]
