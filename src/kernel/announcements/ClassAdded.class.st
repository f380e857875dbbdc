"
A class was defined at run time.
"
Class {
	#name : 'ClassAdded',
	#superclass : 'ClassAnnouncement',
	#package : 'Kernel'
}

{ #category : 'accessing' }
ClassAdded >> classAdded [
	^ classAffected
]
