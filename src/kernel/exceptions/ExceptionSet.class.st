"
Several kinds of exception for one `on:do:`, made with `,` and `-`.
"
Class {
	#name : 'ExceptionSet',
	#superclass : 'Object',
	#instVars : [ 'exceptions', 'exclusions' ],
	#package : 'Kernel'
}

{ #category : 'initialization' }
ExceptionSet >> initialize [
	exceptions := #().
	exclusions := #()
]

{ #category : 'selecting' }
ExceptionSet >> , exceptionSelector [
	"Also catch that kind of exception."

	self add: exceptionSelector
]

{ #category : 'selecting' }
ExceptionSet >> - exceptionSelector [
	"Do not catch that kind of exception."

	exclusions := exclusions copyWith: exceptionSelector
]

{ #category : 'selecting' }
ExceptionSet >> add: exceptionSelector [
	exceptions := exceptions copyWith: exceptionSelector
]

{ #category : 'selecting' }
ExceptionSet >> handles: anException [
	| catches |
	catches := [ :each | each handles: anException ].
	^ (exceptions anySatisfy: catches) and: [ exclusions noneSatisfy: catches ]
]
