"
A breakpoint written in code. Outside a debugger it writes the stack to the Transcript and goes on.
"
Class {
	#name : 'Halt',
	#superclass : 'UnhandledException',
	#classVars : [ 'PlacesHalted' ],
	#package : 'Kernel'
}

{ #category : 'halting' }
Halt class >> now [
	"Halt here."

	self signal
]

{ #category : 'halting' }
Halt class >> now: aString [
	self signal: aString
]

{ #category : 'halting' }
Halt class >> if: aBlockOrBoolean [
	aBlockOrBoolean value == true ifTrue: [ self signal ]
]

{ #category : 'halting' }
Halt class >> once [
	"Halt the first time that a run gets here."

	self onceAt: thisContext sender
]

{ #category : 'halting' }
Halt class >> onceAt: aContext [
	PlacesHalted ifNil: [ PlacesHalted := Set new ].
	(PlacesHalted includes: aContext location) ifTrue: [ ^ self ].
	PlacesHalted add: aContext location.
	self signal
]

{ #category : 'signalling' }
Halt >> defaultAction [
	| origin |
	origin := self signalerContext findContextSuchThat: [ :each | each methodClass ~~ Object ].
	(Evaluation break: self description at: origin) ifTrue: [ ^ nil ].
	Transcript showCr: self description; show: origin shortStack.
	^ nil
]
