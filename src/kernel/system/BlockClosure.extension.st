Extension { #name : 'BlockClosure' }

{ #category : 'timing' }
BlockClosure >> microsecondsToRun [
	| start |
	start := Evaluation clock.
	self value.
	^ Evaluation clock - start
]

{ #category : 'timing' }
BlockClosure >> millisecondsToRun [
	"Evaluate the block and answer how many milliseconds that took."

	^ self microsecondsToRun // 1000
]

{ #category : 'timing' }
BlockClosure >> durationToRun [
	"Evaluate the block and answer how long that took, as a Duration."

	^ Duration nanoSeconds: self microsecondsToRun * 1000
]

{ #category : 'timing' }
BlockClosure >> timeToRun [
	"Evaluate the block and answer how long that took, as a Duration."

	^ self durationToRun
]

{ #category : 'timing' }
BlockClosure >> bench [
	"Evaluate the block for five seconds and answer a text that says how often it ran."

	^ (self benchFor: 5 seconds) shortPrintString
]

{ #category : 'timing' }
BlockClosure >> benchFor: aDuration [
	"Evaluate the block again and again for that long, and answer a BenchmarkResult."

	| start deadline count |
	start := Evaluation clock.
	deadline := start + (aDuration asMilliSeconds * 1000).
	count := 0.
	[ self value. count := count + 1. Evaluation clock < deadline ] whileTrue.
	^ BenchmarkResult new
		iterations: count;
		elapsedTime: (Duration nanoSeconds: (Evaluation clock - start max: 1) * 1000)
]

{ #category : 'answering questions' }
BlockClosure >> valueSupplyingAnswers: pairs [
	"Evaluate the block; each pair is a part or pattern of a question, and the answer to give to it."

	^ self on: ProvideAnswerNotification do: [ :question |
		pairs
			detect: [ :pair | question isMatchedBy: pair first ]
			ifFound: [ :pair | question resume: pair second ]
			ifNone: [ question pass ] ]
]

{ #category : 'answering questions' }
BlockClosure >> valueSupplyingAnswer: anObject [
	"Evaluate the block, with one pair of question and answer, or one answer to every question."

	| isPair |
	isPair := anObject isCollection and: [ anObject isString not ].
	^ self valueSupplyingAnswers: { isPair ifTrue: [ anObject ] ifFalse: [ { '*'. anObject } ] }
]

{ #category : 'answering questions' }
BlockClosure >> valueSuppressingMessages: patterns [
	^ self valueSuppressingMessages: patterns supplyingAnswers: #()
]

{ #category : 'answering questions' }
BlockClosure >> valueSuppressingAllMessages [
	^ self valueSuppressingMessages: #( '*' )
]

{ #category : 'answering questions' }
BlockClosure >> valueSuppressingMessages: patterns supplyingAnswers: pairs [
	^ self valueSupplyingAnswers: pairs asArray , (patterns asArray collect: [ :each | { each. true } ])
]
