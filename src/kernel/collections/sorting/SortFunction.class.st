"
An order that can stand for a sort block, and be reversed or chained with others. A subclass supplies collate:with:.
"
Class {
	#name : 'SortFunction',
	#superclass : 'Object',
	#classVars : [ 'Default' ],
	#package : 'Kernel'
}

{ #category : 'instance creation' }
SortFunction class >> default [
	"Answer the natural order of the objects themselves."

	^ Default ifNil: [ Default := DefaultSortFunction new ]
]

{ #category : 'evaluating' }
SortFunction >> collate: left with: right [
	"Answer a negative number, 0 or a positive one as left comes before, with or after right."

	^ self subclassResponsibility
]

{ #category : 'evaluating' }
SortFunction >> numArgs [
	"Answer 2, as a sort block would."

	^ 2
]

{ #category : 'evaluating' }
SortFunction >> value: left value: right [
	"Answer whether left may come before right."

	^ (self collate: left with: right) <= 0
]

{ #category : 'converting' }
SortFunction >> , anOrder [
	"Answer an order that breaks the ties of this one by anOrder."
	"(#('b' 'aa' 'a') sorted: #size ascending , #first ascending) >>> #('a' 'b' 'aa')"

	^ ChainedSortFunction startWith: self then: anOrder asSortFunction
]

{ #category : 'converting' }
SortFunction >> asSortFunction [
	"Answer the receiver."

	^ self
]

{ #category : 'converting' }
SortFunction >> reversed [
	"Answer the opposite order."

	^ ReverseSortFunction on: self
]

{ #category : 'converting' }
SortFunction >> undefinedFirst [
	"Answer this order with nils at the front."

	^ (UndefinedSortFunction on: self) undefinedFirst
]

{ #category : 'converting' }
SortFunction >> undefinedLast [
	"Answer this order with nils at the end."

	^ (UndefinedSortFunction on: self) undefinedLast
]

{ #category : 'comparing' }
SortFunction >> = anObject [
	"Answer whether anObject is an order made of equal parts."

	^ self class == anObject class and: [ self parts = anObject parts ]
]

{ #category : 'comparing' }
SortFunction >> hash [
	"Answer a hash of the parts."

	^ self parts hash
]

{ #category : 'private' }
SortFunction >> parts [

	^ #()
]
