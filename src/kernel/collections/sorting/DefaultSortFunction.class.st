"
The natural order of the objects themselves.
"
Class {
	#name : 'DefaultSortFunction',
	#superclass : 'SortFunction',
	#package : 'Kernel'
}

{ #category : 'evaluating' }
DefaultSortFunction >> collate: left with: right [
	"Answer -1, 0 or 1 as left is less than, equal to or greater than right."

	^ left threeWayCompareTo: right
]
