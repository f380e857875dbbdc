"
The tests for emptiness, for a user that supplies isEmpty.
"
Trait {
	#name : 'TIsEmpty',
	#package : 'Kernel'
}

{ #category : 'testing' }
TIsEmpty >> isEmpty [
	^ self explicitRequirement
]

{ #category : 'testing' }
TIsEmpty >> isNotEmpty [
	^ self isEmpty not
]

{ #category : 'testing' }
TIsEmpty >> ifEmpty: aBlock [
	^ self ifEmpty: aBlock ifNotEmpty: [ self ]
]

{ #category : 'testing' }
TIsEmpty >> ifNotEmpty: aBlock [
	^ self ifEmpty: [ self ] ifNotEmpty: aBlock
]

{ #category : 'testing' }
TIsEmpty >> ifEmpty: emptyBlock ifNotEmpty: filledBlock [
	^ self isEmpty ifTrue: [ emptyBlock value ] ifFalse: [ filledBlock cull: self ]
]

{ #category : 'testing' }
TIsEmpty >> ifNotEmpty: filledBlock ifEmpty: emptyBlock [
	^ self ifEmpty: emptyBlock ifNotEmpty: filledBlock
]
