"
Takes its default when it is read while nil: `#items => LazySlot default: [ OrderedCollection new ]`.
"
Class {
	#name : 'LazySlot',
	#superclass : 'AbstractInitializedSlot',
	#package : 'Kernel'
}

{ #category : 'accessing' }
LazySlot >> read: anObject [
	^ (super read: anObject) ifNil: [ self write: (self defaultFor: anObject) to: anObject ]
]
