"
A class got another name.
"
Class {
	#name : 'ClassRenamed',
	#superclass : 'ClassAnnouncement',
	#instVars : [ 'oldName' ],
	#package : 'Kernel'
}

{ #category : 'accessing' }
ClassRenamed >> oldName [
	^ oldName
]

{ #category : 'accessing' }
ClassRenamed >> oldName: anObject [
	oldName := anObject
]

{ #category : 'accessing' }
ClassRenamed >> classRenamed [
	^ classAffected
]

{ #category : 'accessing' }
ClassRenamed >> newName [
	^ classAffected name
]
