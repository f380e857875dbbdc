"
A class was defined anew at run time.
"
Class {
	#name : 'ClassModificationApplied',
	#superclass : 'ClassAnnouncement',
	#package : 'Kernel'
}

{ #category : 'accessing' }
ClassModificationApplied >> modifiedClass [
	^ classAffected
]
