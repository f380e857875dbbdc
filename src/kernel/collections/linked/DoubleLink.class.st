"
A link that carries an object in a DoubleLinkedList.
"
Class {
	#name : 'DoubleLink',
	#superclass : 'Object',
	#instVars : [ 'value', 'nextLink', 'previousLink' ],
	#package : 'Kernel'
}

{ #category : 'instance creation' }
DoubleLink class >> value: anObject [
	"Answer a link that carries anObject."

	^ self new value: anObject; yourself
]

{ #category : 'accessing' }
DoubleLink >> clearLinks [
	"Forget both neighbours."

	nextLink := previousLink := nil
]

{ #category : 'accessing' }
DoubleLink >> nextLink [
	"Answer the next link, or nil."

	^ nextLink
]

{ #category : 'accessing' }
DoubleLink >> nextLink: aLink [
	"Make aLink the next link."

	nextLink := aLink
]

{ #category : 'accessing' }
DoubleLink >> previousLink [
	"Answer the previous link, or nil."

	^ previousLink
]

{ #category : 'accessing' }
DoubleLink >> previousLink: aLink [
	"Make aLink the previous link."

	previousLink := aLink
]

{ #category : 'accessing' }
DoubleLink >> value [
	"Answer the object carried."

	^ value
]

{ #category : 'accessing' }
DoubleLink >> value: anObject [
	"Carry anObject."

	value := anObject
]

{ #category : 'converting' }
DoubleLink >> asDoubleLink [
	"Answer the receiver."

	^ self
]
