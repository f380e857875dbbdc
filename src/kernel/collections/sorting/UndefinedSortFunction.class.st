"
An order that puts nils at one end, and leaves the rest to another order.
"
Class {
	#name : 'UndefinedSortFunction',
	#superclass : 'ComposedSortFunction',
	#instVars : [ 'direction' ],
	#package : 'Kernel'
}

{ #category : 'initialization' }
UndefinedSortFunction >> initialize [
	"Start with nils at the front."

	super initialize.
	self undefinedFirst
]

{ #category : 'accessing' }
UndefinedSortFunction >> direction [
	"Answer -1 if nils come first, and 1 if they come last."

	^ direction
]

{ #category : 'accessing' }
UndefinedSortFunction >> undefinedFirst [
	"Put nils at the front."

	direction := -1
]

{ #category : 'accessing' }
UndefinedSortFunction >> undefinedLast [
	"Put nils at the end."

	direction := 1
]

{ #category : 'evaluating' }
UndefinedSortFunction >> collate: left with: right [
	"Place nil at its end, and compare other objects by the base order."

	(left notNil and: [ right notNil ]) ifTrue: [ ^ baseSortFunction collate: left with: right ].
	^ left isNil asBit - right isNil asBit * direction
]

{ #category : 'private' }
UndefinedSortFunction >> parts [

	^ { baseSortFunction. direction }
]
