Extension { #name : 'Object' }

{ #category : 'tracing' }
Object >> trace [
	"Write the receiver to the Transcript."

	Transcript show: self
]

{ #category : 'tracing' }
Object >> trace: anObject [
	"Write the argument to the Transcript."

	Transcript show: anObject
]

{ #category : 'tracing' }
Object >> traceCr [
	"Write the receiver to the Transcript, then a line break."

	self traceCr: self
]

{ #category : 'tracing' }
Object >> traceCr: anObject [
	"Write the argument to the Transcript, then a line break."

	Transcript show: anObject; cr
]

{ #category : 'tracing' }
Object >> traceCrTab: anObject [
	Transcript show: anObject; cr; tab
]

{ #category : 'tracing' }
Object >> crTrace [
	"Write a line break to the Transcript, then the receiver."

	self crTrace: self
]

{ #category : 'tracing' }
Object >> crTrace: anObject [
	"Write a line break to the Transcript, then the argument."

	Transcript cr; show: anObject
]

{ #category : 'tracing' }
Object >> logCr [
	"The older name of `traceCr`."

	self traceCr
]

{ #category : 'tracing' }
Object >> logCr: anObject [
	"The older name of `traceCr:`."

	self traceCr: anObject
]

{ #category : 'tracing' }
Object >> crLog [
	"The older name of `crTrace`."

	self crTrace
]

{ #category : 'tracing' }
Object >> crLog: anObject [
	"The older name of `crTrace:`."

	self crTrace: anObject
]

{ #category : 'debugging' }
Object >> inspect [
	"Write the receiver and its variables to the Transcript."

	| parts |
	Transcript showCr: (Evaluation print: self).
	parts := Evaluation childrenOf: self from: 1 count: 100.
	parts pairsDo: [ :label :value | Transcript tab; showCr: label , ': ' , (Evaluation print: value) ]
]

{ #category : 'debugging' }
Object >> halt [
	"Stop in the debugger; without one, write the stack to the Transcript and go on."

	Halt signal
]

{ #category : 'debugging' }
Object >> halt: aString [
	"Halt, with that text."

	Halt signal: aString
]

{ #category : 'debugging' }
Object >> haltIf: aBlockOrBoolean [
	"Halt if the condition holds; a block may take the receiver."

	(aBlockOrBoolean isBlock ifTrue: [ aBlockOrBoolean cull: self ] ifFalse: [ aBlockOrBoolean ]) == true ifTrue: [ Halt signal ]
]

{ #category : 'debugging' }
Object >> haltIfNil [
	self ifNil: [ Halt signal ]
]

{ #category : 'debugging' }
Object >> haltOnce [
	"Halt the first time that a run gets here."

	Halt onceAt: thisContext sender
]

{ #category : 'deprecation' }
Object >> deprecated: aString [
	"Signal a Deprecation for the sender; unless handled, the code goes on."

	Deprecation signalFor: thisContext sender explanation: aString
]

{ #category : 'deprecation' }
Object >> deprecated: aString on: date in: version [
	Deprecation signalFor: thisContext sender explanation: aString
]

{ #category : 'deprecation' }
Object >> deprecated: aString transformWith: aRule [
	"Like `deprecated:`. The rule is ignored: a run never rewrites source."

	Deprecation signalFor: thisContext sender explanation: aString
]

{ #category : 'deprecation' }
Object >> deprecated: aString transformWith: aRule when: aBlock [
	Deprecation signalFor: thisContext sender explanation: aString
]

{ #category : 'deprecation' }
Object >> deprecated: aString on: date in: version transformWith: aRule [
	Deprecation signalFor: thisContext sender explanation: aString
]

{ #category : 'deprecation' }
Object >> deprecated: aString on: date in: version transformWith: aRule when: aBlock [
	Deprecation signalFor: thisContext sender explanation: aString
]

{ #category : 'user interaction' }
Object >> inform: aString [
	"Tell the user something, on the Transcript."

	(ProvideAnswerNotification signal: aString) ifNil: [ Transcript showCr: aString ].
	^ nil
]

{ #category : 'user interaction' }
Object >> confirm: aString [
	"Ask a yes-or-no question. A run has no user to ask, so `valueSupplyingAnswer:` must answer it."

	^ (ProvideAnswerNotification signal: aString) ifNil: [ self error: 'A run cannot ask the user: ' , aString ]
]

{ #category : 'system' }
Object >> systemNavigation [
	^ SystemNavigation default
]
