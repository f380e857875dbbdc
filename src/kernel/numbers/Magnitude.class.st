"
I am anything that has a place on a line: a number, a character, a date. A subclass defines <, = and hash and gets the other comparisons from me.
"
Class {
	#name : 'Magnitude',
	#superclass : 'Object',
	#package : 'Kernel'
}

{ #category : 'comparing' }
Magnitude >> < aMagnitude [
	"Answer whether the receiver comes before aMagnitude."

	^ self subclassResponsibility
]

{ #category : 'comparing' }
Magnitude >> <= aMagnitude [
	"Answer whether the receiver comes before aMagnitude or equals it."

	^ (self > aMagnitude) not
]

{ #category : 'comparing' }
Magnitude >> > aMagnitude [
	"Answer whether the receiver comes after aMagnitude."

	^ aMagnitude < self
]

{ #category : 'comparing' }
Magnitude >> >= aMagnitude [
	"Answer whether the receiver comes after aMagnitude or equals it."

	^ aMagnitude <= self
]

{ #category : 'comparing' }
Magnitude >> between: low and: high [
	"Answer whether the receiver lies from low to high, both included."
	"(7 between: 1 and: 7) >>> true"

	^ self >= low and: [ self <= high ]
]

{ #category : 'comparing' }
Magnitude >> beBetween: oneBound and: otherBound [
	"Answer the value nearest to the receiver within the two bounds, given in either order."
	"(15 beBetween: 9 and: 1) >>> 9"

	^ self min: (oneBound max: otherBound) max: (oneBound min: otherBound)
]

{ #category : 'comparing' }
Magnitude >> max: aMagnitude [
	"Answer the greater of the receiver and aMagnitude."
	"(3 max: 8) >>> 8"

	^ self > aMagnitude ifTrue: [ self ] ifFalse: [ aMagnitude ]
]

{ #category : 'comparing' }
Magnitude >> min: aMagnitude [
	"Answer the lesser of the receiver and aMagnitude."
	"(3 min: 8) >>> 3"

	^ self < aMagnitude ifTrue: [ self ] ifFalse: [ aMagnitude ]
]

{ #category : 'comparing' }
Magnitude >> min: ceiling max: floor [
	"Answer the receiver, lowered to ceiling and then raised to floor."
	"(120 min: 100 max: 0) >>> 100"

	^ (self min: ceiling) max: floor
]

{ #category : 'comparing' }
Magnitude >> compareWith: aMagnitude ifLesser: lesserBlock ifEqual: equalBlock ifGreater: greaterBlock [
	"Evaluate the block that says how the receiver stands to aMagnitude."

	self = aMagnitude ifTrue: [ ^ equalBlock value ].
	^ (self < aMagnitude ifTrue: [ lesserBlock ] ifFalse: [ greaterBlock ]) value
]
