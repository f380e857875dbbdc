"
All the comparisons, for a user that supplies <, = and hash.
"
Trait {
	#name : 'TComparable',
	#package : 'Kernel'
}

{ #category : 'comparing' }
TComparable >> < other [
	^ self explicitRequirement
]

{ #category : 'comparing' }
TComparable >> > other [
	^ other < self
]

{ #category : 'comparing' }
TComparable >> <= other [
	^ (other < self) not
]

{ #category : 'comparing' }
TComparable >> >= other [
	^ (self < other) not
]

{ #category : 'comparing' }
TComparable >> between: low and: high [
	^ low <= self and: [ self <= high ]
]

{ #category : 'comparing' }
TComparable >> max: other [
	^ other < self ifTrue: [ self ] ifFalse: [ other ]
]

{ #category : 'comparing' }
TComparable >> min: other [
	^ self < other ifTrue: [ self ] ifFalse: [ other ]
]

{ #category : 'comparing' }
TComparable >> min: high max: low [
	^ (self min: high) max: low
]
