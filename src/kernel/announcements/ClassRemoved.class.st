"
A class was removed at run time.
"
Class {
	#name : 'ClassRemoved',
	#superclass : 'ClassAnnouncement',
	#package : 'Kernel'
}

{ #category : 'accessing' }
ClassRemoved >> classRemoved [
	^ classAffected
]
