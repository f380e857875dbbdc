"
Something unusual that code signals and a handler further down the stack deals with.
The handler runs on top of the signalling code, so it can still choose to resume it.
"
Class {
	#name : 'Exception',
	#superclass : 'Object',
	#instVars : [ 'messageText', 'tag', 'signaler', 'signalContext', 'handlerContext', 'outerContext' ],
	#package : 'Kernel'
}

{ #category : 'signalling' }
Exception class >> signal [
	"Signal a new exception of this class."

	^ self new signal
]

{ #category : 'signalling' }
Exception class >> signal: aString [
	"Signal a new exception of this class, with that text."

	^ self new signal: aString
]

{ #category : 'signalling' }
Exception class >> signal: aString withTag: anObject [
	^ self new tag: anObject; signal: aString
]

{ #category : 'signalling' }
Exception class >> signalIn: aContext [
	^ self new signalIn: aContext
]

{ #category : 'selecting' }
Exception class >> handles: anException [
	"Answer whether `on:do:` with this class catches the exception."

	^ anException class includesBehavior: self
]

{ #category : 'selecting' }
Exception class >> , exceptionSelector [
	"Answer a set that catches both kinds of exception."
	"([ 1 / 0 ] on: Warning , ZeroDivide do: [ #caught ]) >>> #caught"

	^ ExceptionSet new , self , exceptionSelector
]

{ #category : 'selecting' }
Exception class >> - exceptionSelector [
	"Answer a set that catches this kind of exception, except that kind."

	^ ExceptionSet new , self - exceptionSelector
]

{ #category : 'signalling' }
Exception >> signal [
	"Run the nearest handler, or the default action if there is none; answer the value it resumes with."

	signalContext := thisContext.
	outerContext := nil.
	signaler ifNil: [ signaler := self signalerContext ifNotNil: [ :context | context receiver ] ].
	^ self deliverBelow: signalContext
]

{ #category : 'signalling' }
Exception >> signal: aString [
	"Signal the receiver with that text."

	self messageText: aString.
	^ self signal
]

{ #category : 'signalling' }
Exception >> defaultAction [
	"Do what is due when no handler takes the exception: unless overridden, end the run."

	^ self raiseUnhandledError
]

{ #category : 'signalling' }
Exception >> raiseUnhandledError [
	^ signalContext withOuterHandlersDo: [ UnhandledError signalForException: self ]
]

{ #category : 'signalling' }
Exception >> unhandledErrorAction [
	^ Evaluation fail: self
]

{ #category : 'signalling' }
Exception >> signalIn: aContext [
	"Signal the receiver as if that context had, so that only the handlers below it see it."

	signaler ifNil: [ signaler := aContext receiver ].
	^ aContext withOuterHandlersDo: [ self signal ]
]

{ #category : 'handling' }
Exception >> return: anObject [
	"Leave the protected block; `on:do:` answers the object."

	^ self activeHandler return: anObject
]

{ #category : 'handling' }
Exception >> return [
	"Leave the protected block; `on:do:` answers nil."

	^ self return: self defaultReturnValue
]

{ #category : 'handling' }
Exception >> resume: anObject [
	"Go on after the signal, which answers the object."
	"([ (Warning signal) + 1 ] on: Warning do: [ :w | w resume: 2 ]) >>> 3"

	self isResumable ifFalse: [ ^ IllegalResumeAttempt signal: self class name , ' is not resumable' ].
	^ self resumeUnchecked: anObject
]

{ #category : 'handling' }
Exception >> resume [
	"Go on after the signal, which answers nil."

	^ self resume: self defaultResumeValue
]

{ #category : 'handling' }
Exception >> resumeUnchecked: anObject [
	^ (outerContext ifNil: [ signalContext ifNil: [ self error: 'The exception has not been signalled' ] ]) return: anObject
]

{ #category : 'handling' }
Exception >> retry [
	"Evaluate the protected block again."

	^ self activeHandler restart
]

{ #category : 'handling' }
Exception >> retryUsing: aBlock [
	"Evaluate the argument in place of the protected block, with the same handler."

	| handler |
	handler := self activeHandler.
	thisContext unwindTo: handler.
	^ handler return: (handler withOuterHandlersDo: [ aBlock on: (handler tempAt: 1) do: (handler tempAt: 2) ])
]

{ #category : 'handling' }
Exception >> pass [
	"Hand the exception to the next enclosing handler, for good."

	^ self resumeUnchecked: (self deliverBelow: self activeHandler)
]

{ #category : 'handling' }
Exception >> outer [
	"Hand the exception to the next enclosing handler, and answer the value that it resumes with."

	| handler resumption |
	self isResumable ifFalse: [ ^ self pass ].
	handler := handlerContext.
	resumption := outerContext.
	^ [ self passAndResumeHere ] ensure: [
		handlerContext := handler.
		outerContext := resumption ]
]

{ #category : 'handling' }
Exception >> resignalAs: anException [
	"Signal the argument in place of the receiver, from where that was signalled."

	| origin |
	origin := signalContext.
	thisContext unwindTo: origin.
	^ origin return: (origin withOuterHandlersDo: [ anException signal ])
]

{ #category : 'accessing' }
Exception >> messageText [
	"Answer the text that the exception was signalled with."

	^ messageText ifNil: [ self standardMessageText ]
]

{ #category : 'accessing' }
Exception >> messageText: aString [
	messageText := aString
]

{ #category : 'accessing' }
Exception >> description [
	"Answer the class's name and the text."
	"(Error new messageText: 'no') description >>> 'Error: no'"

	^ self defaultDescription
]

{ #category : 'accessing' }
Exception >> defaultDescription [
	| text |
	text := self messageText.
	^ (text isNil or: [ text = '' ]) ifTrue: [ self class name asString ] ifFalse: [ self class name asString , ': ' , text asString ]
]

{ #category : 'accessing' }
Exception >> tag [
	"Answer the object that tells this occurrence from others; unless set, the text."

	^ tag ifNil: [ self messageText ]
]

{ #category : 'accessing' }
Exception >> tag: anObject [
	tag := anObject
]

{ #category : 'accessing' }
Exception >> signaler [
	"Answer the object that signalled the exception."

	^ signaler
]

{ #category : 'accessing' }
Exception >> signaler: anObject [
	signaler := anObject
]

{ #category : 'accessing' }
Exception >> receiver [
	^ self signalerContext ifNotNil: [ :context | context receiver ]
]

{ #category : 'accessing' }
Exception >> signalContext [
	^ signalContext
]

{ #category : 'accessing' }
Exception >> signalerContext [
	"Answer the context that signalled the exception, past the exception's own methods."

	| context |
	context := signalContext.
	[ context notNil and: [ context receiver == self or: [ context receiver == self class ] ] ] whileTrue: [ context := context sender ].
	^ context
]

{ #category : 'accessing' }
Exception >> originException [
	^ self
]

{ #category : 'accessing' }
Exception >> defaultResumeValue [
	^ nil
]

{ #category : 'accessing' }
Exception >> defaultReturnValue [
	^ nil
]

{ #category : 'accessing' }
Exception >> freeze [
	"Keep a snapshot of the signalling context, to look at after the handler has returned."

	signalContext := self signalerContext copy
]

{ #category : 'testing' }
Exception >> isResumable [
	"Answer whether a handler may `resume:` the exception."

	^ true
]

{ #category : 'testing' }
Exception >> isNested [
	"Answer whether a handler beyond the running one would catch the exception too."

	^ (self activeHandler findHandlerFor: self) notNil
]

{ #category : 'printing' }
Exception >> printOn: aStream [
	aStream nextPutAll: self description
]

{ #category : 'private' }
Exception >> standardMessageText [
	^ ''
]

{ #category : 'private' }
Exception >> reportText [
	"What a user is told when nothing handles the exception."

	| text |
	text := self description asString.
	^ (text beginsWith: self class name) ifTrue: [ text ] ifFalse: [ self class name asString , ': ' , text ]
]

{ #category : 'private' }
Exception >> activeHandler [
	^ (handlerContext isNil or: [ handlerContext isDead ]) ifTrue: [ self error: 'No handler is running for this exception' ] ifFalse: [ handlerContext ]
]

{ #category : 'private' }
Exception >> deliverBelow: aContext [
	| handler |
	handler := aContext findHandlerFor: self.
	handler ifNil: [ ^ self defaultAction ].
	handlerContext := handler.
	^ handler return: (Context withHandlersBelow: handler evaluate: (handler tempAt: 2) with: self)
]

{ #category : 'private' }
Exception >> passAndResumeHere [
	outerContext := thisContext.
	^ self pass
]
