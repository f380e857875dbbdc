"
An element was asked of an empty collection.
"
Class {
	#name : 'CollectionIsEmpty',
	#superclass : 'Error',
	#package : 'Kernel'
}

{ #category : 'signalling' }
CollectionIsEmpty class >> signalWith: aCollection [
	^ self new collection: aCollection; signal
]

{ #category : 'accessing' }
CollectionIsEmpty >> collection [
	^ self signaler
]

{ #category : 'accessing' }
CollectionIsEmpty >> collection: aCollection [
	self signaler: aCollection
]

{ #category : 'private' }
CollectionIsEmpty >> standardMessageText [
	^ self collection printString , ' is empty'
]
