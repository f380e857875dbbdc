"
An index lies outside a collection.
"
Class {
	#name : 'SubscriptOutOfBounds',
	#superclass : 'Error',
	#instVars : [ 'subscript', 'lowerBound', 'upperBound' ],
	#package : 'Kernel'
}

{ #category : 'signalling' }
SubscriptOutOfBounds class >> signalFor: index [
	^ self new subscript: index; signal
]

{ #category : 'signalling' }
SubscriptOutOfBounds class >> signalFor: index lowerBound: lowest upperBound: highest [
	^ self signalFor: index lowerBound: lowest upperBound: highest in: nil
]

{ #category : 'signalling' }
SubscriptOutOfBounds class >> signalFor: index lowerBound: lowest upperBound: highest in: anObject [
	^ self new subscript: index; lowerBound: lowest; upperBound: highest; signaler: anObject; signal
]

{ #category : 'accessing' }
SubscriptOutOfBounds >> subscript [
	^ subscript
]

{ #category : 'accessing' }
SubscriptOutOfBounds >> subscript: anObject [
	subscript := anObject
]

{ #category : 'accessing' }
SubscriptOutOfBounds >> lowerBound [
	^ lowerBound
]

{ #category : 'accessing' }
SubscriptOutOfBounds >> lowerBound: anObject [
	lowerBound := anObject
]

{ #category : 'accessing' }
SubscriptOutOfBounds >> upperBound [
	^ upperBound
]

{ #category : 'accessing' }
SubscriptOutOfBounds >> upperBound: anObject [
	upperBound := anObject
]

{ #category : 'private' }
SubscriptOutOfBounds >> standardMessageText [
	| text |
	text := subscript ifNil: [ 'subscript' ] ifNotNil: [ subscript printString ].
	(lowerBound isNil or: [ upperBound isNil ]) ifFalse: [
		text := '{1} is not between {2} and {3}' format: { text. lowerBound. upperBound } ].
	^ signaler ifNil: [ text ] ifNotNil: [ text , ' in ' , (signaler printStringLimitedTo: 100) ]
]
