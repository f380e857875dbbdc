"
A class got another definition at run time.
"
Class {
	#name : 'ClassModifiedClassDefinition',
	#superclass : 'ClassAnnouncement',
	#package : 'Kernel'
}

{ #category : 'accessing' }
ClassModifiedClassDefinition >> newClassDefinition [
	^ classAffected
]
