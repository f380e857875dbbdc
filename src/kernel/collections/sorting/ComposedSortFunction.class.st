"
An order that is derived from another one.
"
Class {
	#name : 'ComposedSortFunction',
	#superclass : 'SortFunction',
	#instVars : [ 'baseSortFunction' ],
	#package : 'Kernel'
}

{ #category : 'instance creation' }
ComposedSortFunction class >> on: anOrder [
	"Answer an order derived from anOrder."

	^ self new baseSortFunction: anOrder
]

{ #category : 'initialization' }
ComposedSortFunction >> initialize [
	"Start from the natural order."

	super initialize.
	baseSortFunction := SortFunction default
]

{ #category : 'accessing' }
ComposedSortFunction >> baseSortFunction [
	"Answer the order that this is derived from."

	^ baseSortFunction
]

{ #category : 'accessing' }
ComposedSortFunction >> baseSortFunction: anOrder [
	"Derive this from anOrder."

	baseSortFunction := anOrder asSortFunction
]

{ #category : 'private' }
ComposedSortFunction >> parts [

	^ { baseSortFunction }
]
