"
A change to a class's definition.
"
Class {
	#name : 'ClassAnnouncement',
	#superclass : 'SystemAnnouncement',
	#instVars : [ 'classAffected' ],
	#package : 'Kernel'
}

{ #category : 'instance creation' }
ClassAnnouncement class >> class: aClass [
	^ self new classAffected: aClass
]

{ #category : 'accessing' }
ClassAnnouncement >> classAffected [
	^ classAffected
]

{ #category : 'accessing' }
ClassAnnouncement >> classAffected: anObject [
	classAffected := anObject
]

{ #category : 'accessing' }
ClassAnnouncement >> packageAffected [
	^ classAffected package
]
