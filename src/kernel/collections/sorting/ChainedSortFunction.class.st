"
An order that breaks the ties of one order by another.
"
Class {
	#name : 'ChainedSortFunction',
	#superclass : 'ComposedSortFunction',
	#instVars : [ 'nextFunction' ],
	#package : 'Kernel'
}

{ #category : 'instance creation' }
ChainedSortFunction class >> startWith: anOrder then: tieBreaker [
	"Answer anOrder with its ties broken by tieBreaker."

	^ (self on: anOrder) nextFunction: tieBreaker
]

{ #category : 'accessing' }
ChainedSortFunction >> nextFunction [
	"Answer the order that breaks ties."

	^ nextFunction
]

{ #category : 'accessing' }
ChainedSortFunction >> nextFunction: anOrder [
	"Break ties by anOrder."

	nextFunction := anOrder
]

{ #category : 'evaluating' }
ChainedSortFunction >> collate: left with: right [
	"Answer what the first order says, or the second if that is a tie."

	| verdict |
	verdict := baseSortFunction collate: left with: right.
	^ verdict = 0 ifTrue: [ nextFunction collate: left with: right ] ifFalse: [ verdict ]
]

{ #category : 'private' }
ChainedSortFunction >> parts [

	^ { baseSortFunction. nextFunction }
]
