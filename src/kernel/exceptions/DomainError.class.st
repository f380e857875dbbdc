"
A function was given a number outside the range where it is defined.
"
Class {
	#name : 'DomainError',
	#superclass : 'ArithmeticError',
	#instVars : [ 'from', 'to' ],
	#package : 'Kernel'
}

{ #category : 'signalling' }
DomainError class >> signal: aString from: lowest to: highest [
	^ self new from: lowest; to: highest; signal: aString
]

{ #category : 'signalling' }
DomainError class >> signal: aString from: lowest [
	^ self signal: aString from: lowest to: Float infinity
]

{ #category : 'signalling' }
DomainError class >> signal: aString to: highest [
	^ self signal: aString from: Float infinity negated to: highest
]

{ #category : 'signalling' }
DomainError class >> signalFrom: lowest to: highest [
	| opening closing |
	opening := lowest isInfinite ifTrue: [ '(-infinity' ] ifFalse: [ '[' , lowest printString ].
	closing := highest isInfinite ifTrue: [ 'infinity)' ] ifFalse: [ highest printString , ']' ].
	^ self signal: 'Value outside ' , opening , ' , ' , closing from: lowest to: highest
]

{ #category : 'signalling' }
DomainError class >> signalFrom: lowest [
	^ self signalFrom: lowest to: Float infinity
]

{ #category : 'signalling' }
DomainError class >> signalTo: highest [
	^ self signalFrom: Float infinity negated to: highest
]

{ #category : 'accessing' }
DomainError >> from [
	^ from
]

{ #category : 'accessing' }
DomainError >> from: anObject [
	from := anObject
]

{ #category : 'accessing' }
DomainError >> to [
	^ to
]

{ #category : 'accessing' }
DomainError >> to: anObject [
	to := anObject
]
