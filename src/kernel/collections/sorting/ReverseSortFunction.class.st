"
The opposite of another order.
"
Class {
	#name : 'ReverseSortFunction',
	#superclass : 'ComposedSortFunction',
	#package : 'Kernel'
}

{ #category : 'evaluating' }
ReverseSortFunction >> collate: left with: right [
	"Answer the opposite of what the base order says."

	^ (baseSortFunction collate: left with: right) negated
]

{ #category : 'converting' }
ReverseSortFunction >> reversed [
	"Answer the base order."

	^ baseSortFunction
]

{ #category : 'converting' }
ReverseSortFunction >> undefinedFirst [
	"Answer this order with nils at the front."

	^ baseSortFunction undefinedLast reversed
]

{ #category : 'converting' }
ReverseSortFunction >> undefinedLast [
	"Answer this order with nils at the end."

	^ baseSortFunction undefinedFirst reversed
]
