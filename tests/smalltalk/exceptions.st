TestCase << #ExceptionsTest
	slots: { #log }

ExceptionsTest >> setUp
	log := OrderedCollection new

ExceptionsTest >> assertLog: anArray
	self assert: log asArray equals: anArray

ExceptionsTest >> testHandlerRunsBeforeCleanUpBlocksInnermostFirst
	[ [ [ Error signal ] ensure: [ log add: #inner ] ] ifCurtailed: [ log add: #outer ] ]
		on: Error do: [ log add: #handler ].
	self assertLog: #( handler inner outer )

ExceptionsTest >> testResumingLeavesCleanUpForLater
	[ [ log add: (Notification signal) ] ensure: [ log add: #cleanUp ] ]
		on: Notification do: [ :note | note resume: #resumed ].
	self assertLog: #( resumed cleanUp )

ExceptionsTest >> testRetryCleansUpEachAttempt
	[ [ log size < 2 ifTrue: [ Error signal ] ] ensure: [ log add: #attempt ] ] on: Error do: [ :error | error retry ].
	self assertLog: #( attempt attempt attempt )

ExceptionsTest >> testRetryUsingKeepsTheHandler
	| result |
	result := [ 1 / 0 ] on: Error do: [ :error |
		log add: error class.
		log size = 1 ifTrue: [ error retryUsing: [ nil foo ] ].
		#done ].
	self assert: result equals: #done.
	self assertLog: { ZeroDivide. MessageNotUnderstood }

ExceptionsTest >> testAHandlerDoesNotSeeTheHandlersInsideIt
	| result |
	result := [ [ [ Warning signal ] on: ZeroDivide do: [ #inner ] ] on: Warning do: [ 1 / 0 ] ]
		on: ZeroDivide do: [ #outer ].
	self assert: result equals: #outer

ExceptionsTest >> testACleanUpBlockDoesNotSeeTheHandlersInsideIt
	| result |
	result := [ [ :exit | [ [ exit value ] on: ZeroDivide do: [ #inner ] ] ensure: [ 1 / 0 ] ] valueWithExit ]
		on: ZeroDivide do: [ #outer ].
	self assert: result equals: #outer

ExceptionsTest >> testOuterComesBackAndPassDoesNot
	[ [ log add: Warning signal ] on: Warning do: [ :warning | log add: warning outer. warning pass. log add: #unreached ] ]
		on: Warning do: [ :warning | warning resume: log size ].
	self assertLog: #( 0 1 )

ExceptionsTest >> testResignalAsStartsFromTheSignal
	self assert: ([ [ nil foo ] on: ZeroDivide do: [ #inner ] ] on: MessageNotUnderstood do: [ :error | error resignalAs: ZeroDivide new ])
		equals: #inner

ExceptionsTest >> testAnErrorCannotBeResumed
	self should: [ [ Error signal ] on: Error do: [ :error | error resume ] ] raise: IllegalResumeAttempt

ExceptionsTest >> testSetsExclude
	self should: [ [ 1 / 0 ] on: Error , Warning - ArithmeticError do: [ self fail ] ] raise: ZeroDivide

ExceptionsTest >> testTheSignalerIsWhoRaisedIt
	self should: [ 7 error: 'no' ] raise: Error withExceptionDo: [ :error | self assert: error signaler equals: 7 ]

ExceptionsTest >> testTexts
	{ [ Dictionary new at: #k ] -> 'KeyNotFound: key #k not found in Dictionary'.
	[ nil fly ] -> '#fly was sent to nil'.
	[ 3 fly ] -> 'Instance of SmallInteger did not understand #fly'.
	[ [ :a | a ] value ] -> 'ArgumentsCountMismatch: This block accepts 1 argument, but was called with 0 arguments.' }
		do: [ :each | self assert: (each key on: Error do: [ :error | error description ]) equals: each value ]

ExceptionsTest >> old
	self deprecated: 'Use new.'.
	^ #old

ExceptionsTest >> testDeprecatedCodeGoesOnUnlessHandled
	self assert: self old equals: #old.
	self should: [ self old ] raise: Deprecation

ExceptionsTest >> testOnForkAnswersNilAndHandlesInAnotherProcess
	self assert: ([ Error signal. 1 ] on: Error fork: [ log add: Processor activeProcess ]) equals: nil.
	self assertEmpty: log.
	Processor yield.
	self deny: log first identicalTo: Processor activeProcess
