"
A value with blocks to run when it is replaced. A block that replaces it again starts no second round.
"
Class {
	#name : 'ObservableValueHolder',
	#superclass : 'Object',
	#instVars : [ 'subscriptions', 'lock', 'value' ],
	#package : 'Kernel'
}

{ #category : 'instance creation' }
ObservableValueHolder class >> value: anObject [
	^ self new rawValue: anObject; yourself
]

{ #category : 'initialization' }
ObservableValueHolder >> initialize [
	subscriptions := OrderedCollection new.
	lock := false
]

{ #category : 'accessing' }
ObservableValueHolder >> subscriptions [
	^ subscriptions
]

{ #category : 'accessing' }
ObservableValueHolder >> subscriptions: anObject [
	subscriptions := anObject
]

{ #category : 'accessing' }
ObservableValueHolder >> value [
	^ value
]

{ #category : 'accessing' }
ObservableValueHolder >> value: anObject [
	| before |
	lock ifTrue: [ ^ self ].
	before := value.
	value := anObject.
	self valueChanged: before
]

{ #category : 'accessing' }
ObservableValueHolder >> rawValue: anObject [
	value := anObject
]

{ #category : 'notifying' }
ObservableValueHolder >> whenChangedDo: aBlock [
	subscriptions add: aBlock
]

{ #category : 'notifying' }
ObservableValueHolder >> valueChanged [
	self valueChanged: value
]

{ #category : 'notifying' }
ObservableValueHolder >> valueChanged: oldValue [
	lock := true.
	[ subscriptions copy do: [ :each | each cull: value cull: oldValue ] ] ensure: [ lock := false ]
]
