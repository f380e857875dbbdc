"
Takes its default when its object is initialised.
"
Class {
	#name : 'InitializedSlot',
	#superclass : 'AbstractInitializedSlot',
	#package : 'Kernel'
}

{ #category : 'accessing' }
InitializedSlot >> initialize: anObject [
	self write: (self defaultFor: anObject) to: anObject
]

{ #category : 'testing' }
InitializedSlot >> wantsInitialization [
	^ true
]
