"
A block was given more or fewer arguments than it takes.
"
Class {
	#name : 'ArgumentsCountMismatch',
	#superclass : 'Error',
	#instVars : [ 'expectedArgumentsCount', 'calledArgumentsCount' ],
	#package : 'Kernel'
}

{ #category : 'signalling' }
ArgumentsCountMismatch class >> signalExpectedArgumentsCount: expected calledArgumentsCount: called [
	^ self new expectedArgumentsCount: expected; calledArgumentsCount: called; signal
]

{ #category : 'accessing' }
ArgumentsCountMismatch >> expectedArgumentsCount [
	^ expectedArgumentsCount
]

{ #category : 'accessing' }
ArgumentsCountMismatch >> expectedArgumentsCount: anObject [
	expectedArgumentsCount := anObject
]

{ #category : 'accessing' }
ArgumentsCountMismatch >> calledArgumentsCount [
	^ calledArgumentsCount
]

{ #category : 'accessing' }
ArgumentsCountMismatch >> calledArgumentsCount: anObject [
	calledArgumentsCount := anObject
]

{ #category : 'private' }
ArgumentsCountMismatch >> standardMessageText [
	| counted |
	counted := [ :count | count printString , (count = 1 ifTrue: [ ' argument' ] ifFalse: [ ' arguments' ]) ].
	^ 'This block accepts {1}, but was called with {2}.' format: ({ expectedArgumentsCount. calledArgumentsCount } collect: counted)
]
