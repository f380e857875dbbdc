"
Where the evaluator and the library meet: each run starts, ends and reports through this class.
"
Class {
	#name : 'Evaluation',
	#superclass : 'Object',
	#classVars : [ 'CallNumber', 'KeepsProcesses' ],
	#package : 'Kernel'
}

{ #category : 'running' }
Evaluation class >> run: aBlock [
	"The bottom of the main stack: evaluate the block, let the processes that are ready finish, and end with its value."

	| result |
	KeepsProcesses ifNil: [ CallNumber := self callNumber + 1. Processor reset ] ifNotNil: [ Processor continue ].
	KeepsProcesses := nil.
	result := aBlock value.
	Processor runReadyProcesses.
	self finish: result
]

{ #category : 'running' }
Evaluation class >> finish: anObject [
	"End the run at once, with that value."

	<primitive: 'runFinish'>
	^ self primitiveFailed
]

{ #category : 'running' }
Evaluation class >> fail: anException [
	"End the run at once, with that error."

	self fail: anException at: (self originOf: anException)
]

{ #category : 'running' }
Evaluation class >> fail: anException at: aContext [
	self fail: anException text: (self describe: anException) at: aContext
]

{ #category : 'running' }
Evaluation class >> callNumber [
	"Tells the calls into one heap apart, since stacks do not outlive theirs."

	^ CallNumber ifNil: [ 0 ]
]

{ #category : 'running' }
Evaluation class >> alarm [
	Processor handleAlarm
]

{ #category : 'running' }
Evaluation class >> clock [
	"Answer microseconds on a clock that never goes back."

	<primitive: 'clockMicroseconds'>
	^ self primitiveFailed
]

{ #category : 'running' }
Evaluation class >> pause: anObject [
	"End the call at once, with that value. The other processes go on in the next call."

	KeepsProcesses := self keepStacks.
	self finish: anObject
]

{ #category : 'faults' }
Evaluation class >> undeclared: aSymbol [

	| reader |
	reader := thisContext sender receiver.
	(reader class hasComputedVariable: aSymbol) ifTrue: [ ^ reader perform: aSymbol ].
	LateSetUp define: aSymbol.
	(Smalltalk includesKey: aSymbol) ifTrue: [ ^ Smalltalk at: aSymbol ].
	aSymbol first isUppercase ifTrue: [ (MissingGlobal named: aSymbol readIn: thisContext sender) ifNotNil: [ :standIn | ^ standIn ] ].
	^ UndeclaredVariableRead new variableName: aSymbol; signal
]

{ #category : 'faults' }
Evaluation class >> assign: anObject toUndeclared: aSymbol [
	^ UndeclaredVariableWrite new variableName: aSymbol; value: anObject; signal
]

{ #category : 'faults' }
Evaluation class >> cannotCompile: aString [
	^ RuntimeSyntaxError signal: aString
]

{ #category : 'faults' }
Evaluation class >> cannotLoad: aString [
	^ MissingSuperclass signal: aString
]

{ #category : 'inspecting' }
Evaluation class >> print: anObject [
	"Answer the printString to show to the user, even of an object that has none."

	(anObject class canUnderstand: #printString) ifFalse: [ ^ 'a ' , anObject class name ].
	^ [ anObject printString asString ] on: Error do: [ :error |
		'a {1} (its printOn: failed with {2})' format: { anObject class name. error class name } ]
]

{ #category : 'inspecting' }
Evaluation class >> childCountOf: anObject [
	^ (Inspection on: anObject) size
]

{ #category : 'inspecting' }
Evaluation class >> childrenOf: anObject from: start count: count [
	"Answer alternating labels and values: the named variables, then the elements."

	^ (Inspection on: anObject) from: start count: count
]

{ #category : 'private' }
Evaluation class >> fail: anException text: aString at: aContext [
	<primitive: 'runFail'>
	^ self primitiveFailed
]

{ #category : 'private' }
Evaluation class >> describe: anException [
	^ [ anException reportText asString ] on: Error do: [ anException class name asString ]
]

{ #category : 'private' }
Evaluation class >> originOf: anException [
	"The frames that only raise an error say nothing about its cause."

	| origin |
	origin := anException signalerContext ifNil: [ thisContext sender ].
	^ (origin findContextSuchThat: [ :each | each receiver ~~ self and: [ (self onlyRaises: each) not ] ]) ifNil: [ origin ]
]

{ #category : 'private' }
Evaluation class >> send: aSelector to: anObject with: anArray [
	^ self run: [ anObject perform: aSelector withArguments: anArray ]
]

{ #category : 'private' }
Evaluation class >> onlyRaises: aContext [
	^ (#( #doesNotUnderstand: #error: ) includes: aContext selector) and: [ Object includesBehavior: aContext methodClass ]
]

{ #category : 'private' }
Evaluation class >> keepStacks [
	"Answer nil if they cannot be kept."

	<primitive: 'stacksKeep'>
	^ nil
]

{ #category : 'inspecting' }
Evaluation class >> sourceFor: anObject [
	"Answer the plainest code whose value equals the object, or nil."

	| yields |
	yields := [ :code | [ (Smalltalk compiler evaluate: code) = anObject ] on: Error do: [ false ] ].
	(yields value: anObject printString) ifTrue: [ ^ anObject printString ].
	^ (yields value: anObject storeString) ifTrue: [ anObject storeString ]
]

{ #category : 'hooks' }
Evaluation class >> send: aMessage toInstanceOfImpostor: anObject [
	^ Impostor send: aMessage to: anObject
]

{ #category : 'hooks' }
Evaluation class >> make: anObject instanceOfImpostor: anImpostor [
	^ Impostor adopt: anObject for: anImpostor
]
