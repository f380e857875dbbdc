"
A class cannot have instances, because its superclass is not defined.
"
Class {
	#name : 'MissingSuperclass',
	#superclass : 'Error',
	#package : 'Kernel'
}

{ #category : 'private' }
MissingSuperclass >> reportText [
	^ super reportText , String cr , MissingFeature adviceForClass
]
