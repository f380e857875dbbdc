"
A value was replaced.
"
Class {
	#name : 'ValueChanged',
	#superclass : 'Announcement',
	#instVars : [ 'oldValue', 'newValue' ],
	#package : 'Kernel'
}

{ #category : 'instance creation' }
ValueChanged class >> oldValue: old newValue: new [
	^ self new oldValue: old; newValue: new
]

{ #category : 'instance creation' }
ValueChanged class >> newValue: new [
	^ self new newValue: new
]

{ #category : 'accessing' }
ValueChanged >> oldValue [
	^ oldValue
]

{ #category : 'accessing' }
ValueChanged >> oldValue: anObject [
	oldValue := anObject
]

{ #category : 'accessing' }
ValueChanged >> newValue [
	^ newValue
]

{ #category : 'accessing' }
ValueChanged >> newValue: anObject [
	newValue := anObject
]
