"
Lets others subscribe to the variables that are ObservableSlots.
"
Trait {
	#name : 'TObservable',
	#package : 'Kernel'
}

{ #category : 'events' }
TObservable >> property: aName whenChangedDo: aBlock [
	"The block may take the new value and the old one."

	(self observablePropertyNamed: aName) whenChangedDo: aBlock
]

{ #category : 'events' }
TObservable >> property: aName rawValue: anObject [
	(self observablePropertyNamed: aName) rawValue: anObject
]

{ #category : 'events' }
TObservable >> notifyPropertyChanged: aName [
	(self observablePropertyNamed: aName) valueChanged
]

{ #category : 'events' }
TObservable >> observablePropertyNamed: aName [
	| variable |
	variable := self class slotNamed: aName.
	^ variable isObservableSlot ifTrue: [ variable rawRead: self ] ifFalse: [ NonObservableSlotError signal: aName ]
]
