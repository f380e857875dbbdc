"
An arithmetic progression, as 1 to: 9 by: 2 makes. It computes its elements and cannot change.
"
Class {
	#name : 'Interval',
	#superclass : 'SequenceableCollection',
	#instVars : [ 'start', 'stop', 'step' ],
	#package : 'Kernel'
}

{ #category : 'instance creation' }
Interval class >> from: start to: stop [
	"Answer the numbers from start to stop, one apart."

	^ self basicNew setFrom: start to: stop by: 1
]

{ #category : 'instance creation' }
Interval class >> from: start to: stop by: step [
	"Answer the numbers from start to stop, step apart."

	step = 0 ifTrue: [ ^ DomainError signal: 'The step of an interval cannot be zero' ].
	^ self basicNew setFrom: start to: stop by: step
]

{ #category : 'instance creation' }
Interval class >> new [
	"Answer an empty interval."

	^ self from: 1 to: 0
]

{ #category : 'instance creation' }
Interval class >> streamSpecies [
	"Answer the class that a stream should buffer elements in for this one."

	^ Array
]

{ #category : 'instance creation' }
Interval class >> withAll: aCollection [
	"Answer the interval with the elements of aCollection, which must be evenly spaced."

	| elements candidate |
	elements := aCollection asArray.
	elements isEmpty ifTrue: [ ^ self new ].
	elements size = 1 ifTrue: [ ^ self from: elements first to: elements first ].
	candidate := self from: elements first to: elements last by: elements last - elements first / (elements size - 1).
	^ candidate = elements ifTrue: [ candidate ] ifFalse: [ self error: 'The argument is not an arithmetic progression' ]
]

{ #category : 'private' }
Interval class >> fromStreamContents: buffer [

	^ buffer
]

{ #category : 'accessing' }
Interval >> at: index [
	"Answer the element at index."

	(index isInteger and: [ index >= 1 and: [ index <= self size ] ]) ifFalse: [ ^ self errorIndex: index ].
	^ index - 1 * step + start
]

{ #category : 'accessing' }
Interval >> at: index put: anObject [
	"Refuse: an interval cannot change."

	^ self error: 'you can not store into an interval'
]

{ #category : 'accessing' }
Interval >> extent [
	"Answer the distance from the start to the stop."

	^ stop - start
]

{ #category : 'accessing' }
Interval >> first [
	"Answer the start."

	^ start
]

{ #category : 'accessing' }
Interval >> increment [
	"Answer the distance between neighbours."

	^ step
]

{ #category : 'accessing' }
Interval >> last [
	"Answer the last element, which may fall short of the stop."
	"(1 to: 8 by: 3) last >>> 7"

	^ stop - (stop - start \\ step)
]

{ #category : 'accessing' }
Interval >> size [
	"Answer the number of elements."

	| steps |
	steps := stop - start // step.
	^ steps < 0 ifTrue: [ 0 ] ifFalse: [ steps + 1 ]
]

{ #category : 'accessing' }
Interval >> species [
	"Answer Array, the class of the collections that are derived from an interval."

	^ Array
]

{ #category : 'accessing' }
Interval >> stop [
	"Answer the bound that the elements do not pass."

	^ stop
]

{ #category : 'adding' }
Interval >> add: anObject [
	"Refuse: an interval cannot change."

	^ self shouldNotImplement
]

{ #category : 'adding' }
Interval >> remove: anObject [
	"Refuse: an interval cannot change."

	^ self error: 'elements cannot be removed from an Interval'
]

{ #category : 'arithmetic' }
Interval >> + operand [
	"Answer the interval moved up by a number, or add element by element."

	^ operand isNumber ifTrue: [ start + operand to: stop + operand by: step ] ifFalse: [ super + operand ]
]

{ #category : 'arithmetic' }
Interval >> - operand [
	"Answer the interval moved down by a number, or subtract element by element."

	^ operand isNumber ifTrue: [ self + operand negated ] ifFalse: [ super - operand ]
]

{ #category : 'arithmetic' }
Interval >> sum [
	"Answer the sum of the elements, without visiting them."

	^ (start isInteger and: [ step isInteger ])
		ifTrue: [ self size * (self size - 1 * step + start + start) / 2 ]
		ifFalse: [ self sumNumbers ]
]

{ #category : 'comparing' }
Interval >> = anObject [
	"Answer whether anObject is an interval or an Array with equal elements."

	anObject isInterval ifFalse: [ ^ super = anObject ].
	^ self size = anObject size and: [ (self takeFirst: 2) = (anObject takeFirst: 2) ]
]

{ #category : 'comparing' }
Interval >> hash [
	"Answer the hash that an Array of the elements has."

	^ super hash
]

{ #category : 'enumerating' }
Interval >> collect: aBlock [
	"Answer an Array of what aBlock answers for each element."
	"((1 to: 3) collect: #squared) >>> #(1 4 9)"

	| mapped |
	mapped := self resultOfSize: self size.
	1 to: mapped size do: [ :i | mapped at: i put: (aBlock value: i - 1 * step + start) ].
	^ mapped
]

{ #category : 'enumerating' }
Interval >> do: aBlock [
	"Evaluate aBlock with each element, first to last."

	0 to: self size - 1 do: [ :steps | aBlock value: steps * step + start ]
]

{ #category : 'enumerating' }
Interval >> reverseDo: aBlock [
	"Evaluate aBlock with each element, last to first."

	self size - 1 to: 0 by: -1 do: [ :steps | aBlock value: steps * step + start ]
]

{ #category : 'searching' }
Interval >> indexOf: aNumber startingAt: from [
	"Answer the index of aNumber, or 0; floats may be off by a rounding error."

	| exact index |
	(aNumber isNumber and: [ self rangeIncludes: aNumber ]) ifFalse: [ ^ 0 ].
	exact := aNumber - start / step + 1.
	index := exact rounded.
	(index between: from and: self size) ifFalse: [ ^ 0 ].
	^ (exact = index or: [ exact isFloat and: [ (exact - index) abs < 1e-8 ] ]) ifTrue: [ index ] ifFalse: [ 0 ]
]

{ #category : 'testing' }
Interval >> isInterval [
	"Answer true: this is an interval."

	^ true
]

{ #category : 'testing' }
Interval >> isSelfEvaluating [
	"Answer whether evaluating the printed form gives an equal interval."

	^ self class == Interval
]

{ #category : 'testing' }
Interval >> rangeIncludes: aNumber [
	"Answer whether aNumber lies between the start and the stop, be it an element or not."

	^ step > 0 ifTrue: [ aNumber between: start and: stop ] ifFalse: [ aNumber between: stop and: start ]
]

{ #category : 'converting' }
Interval >> asOpenInterval [
	"Answer the numbers from the second element to one step before the stop, one apart."

	^ start + step to: stop - step
]

{ #category : 'sorting' }
Interval >> sort: aSortBlock [
	"Refuse: an interval cannot change."

	^ self shouldNotImplement
]

{ #category : 'sorting' }
Interval >> sorted [
	"Answer the elements, smallest first."

	^ step > 0 ifTrue: [ self copy ] ifFalse: [ self last to: start by: step negated ]
]

{ #category : 'sorting' }
Interval >> sorted: aSortBlock [
	"Answer an Array of the elements in the order of aSortBlock."

	^ self asArray sort: aSortBlock
]

{ #category : 'printing' }
Interval >> printOn: aStream [
	"Write the expression that makes the interval."
	"(1 to: 8 by: 3) printString >>> '(1 to: 8 by: 3)'"

	self writeOn: aStream each: [ :number | aStream print: number ]
]

{ #category : 'printing' }
Interval >> storeOn: aStream [
	"Write an expression that rebuilds the interval exactly."

	self writeOn: aStream each: [ :number | aStream store: number ]
]

{ #category : 'private' }
Interval >> setFrom: first to: bound by: distance [

	start := first.
	stop := bound.
	step := distance
]

{ #category : 'private' }
Interval >> writeOn: aStream each: numberBlock [

	aStream nextPut: $(.
	numberBlock value: start.
	aStream nextPutAll: ' to: '.
	numberBlock value: stop.
	step = 1 ifFalse: [
		aStream nextPutAll: ' by: '.
		numberBlock value: step ].
	aStream nextPut: $)
]
