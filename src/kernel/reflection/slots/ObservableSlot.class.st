"
Tells subscribers of each new value. They subscribe through the trait TObservable.
"
Class {
	#name : 'ObservableSlot',
	#superclass : 'IndexedSlot',
	#package : 'Kernel'
}

{ #category : 'accessing' }
ObservableSlot >> rawRead: anObject [
	^ (super read: anObject) ifNil: [ super write: ObservableValueHolder new to: anObject ]
]

{ #category : 'accessing' }
ObservableSlot >> read: anObject [
	^ (self rawRead: anObject) value
]

{ #category : 'accessing' }
ObservableSlot >> write: aValue to: anObject [
	(self rawRead: anObject) value: aValue.
	^ aValue
]

{ #category : 'testing' }
ObservableSlot >> isObservableSlot [
	^ true
]
