"
A value that announces each replacement. A subscriber that replaces it again starts no second round.
"
Class {
	#name : 'NewValueHolder',
	#superclass : 'Model',
	#instVars : [ 'value', 'lock' ],
	#package : 'Kernel'
}

{ #category : 'instance creation' }
NewValueHolder class >> value: anObject [
	^ self new rawValue: anObject; yourself
]

{ #category : 'accessing' }
NewValueHolder >> value [
	^ value
]

{ #category : 'accessing' }
NewValueHolder >> value: anObject [
	| before |
	lock == true ifTrue: [ ^ self ].
	before := value.
	value := anObject.
	lock := true.
	[ self valueChanged: before ] ensure: [ lock := false ].
	^ value
]

{ #category : 'accessing' }
NewValueHolder >> rawValue: anObject [
	value := anObject
]

{ #category : 'accessing' }
NewValueHolder >> contents [
	^ self value
]

{ #category : 'accessing' }
NewValueHolder >> contents: anObject [
	^ self value: anObject
]

{ #category : 'announcing' }
NewValueHolder >> valueChanged [
	self valueChanged: value
]

{ #category : 'announcing' }
NewValueHolder >> valueChanged: oldValue [
	self valueChanged: oldValue to: value
]

{ #category : 'announcing' }
NewValueHolder >> valueChanged: oldValue to: newValue [
	self announcer announce: (ValueChanged oldValue: oldValue newValue: newValue)
]

{ #category : 'converting' }
NewValueHolder >> asValueHolder [
	^ self
]

{ #category : 'printing' }
NewValueHolder >> printOn: aStream [
	super printOn: aStream.
	aStream nextPutAll: '[ '; print: value; nextPutAll: ' ]'
]
