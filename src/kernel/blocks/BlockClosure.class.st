"
Code in square brackets, with the variables that were visible where it was made.
"
Class {
	#name : 'BlockClosure',
	#superclass : 'Object',
	#classVars : [ 'OnceValues' ],
	#package : 'Kernel'
}

{ #category : 'evaluating' }
BlockClosure >> value [
	"Evaluate the block and answer the value of its last statement."
	"[ 3 + 4 ] value >>> 7"

	<primitive: 'blockValue'>
	^ self numArgsError: 0
]

{ #category : 'evaluating' }
BlockClosure >> value: argument [
	"Evaluate the block with one argument."
	"([ :n | n + 1 ] value: 2) >>> 3"

	<primitive: 'blockValue'>
	^ self numArgsError: 1
]

{ #category : 'evaluating' }
BlockClosure >> value: first value: second [
	"Evaluate the block with two arguments."

	<primitive: 'blockValue'>
	^ self numArgsError: 2
]

{ #category : 'evaluating' }
BlockClosure >> value: first value: second value: third [
	"Evaluate the block with three arguments."

	<primitive: 'blockValue'>
	^ self numArgsError: 3
]

{ #category : 'evaluating' }
BlockClosure >> value: first value: second value: third value: fourth [
	"Evaluate the block with four arguments."

	<primitive: 'blockValue'>
	^ self numArgsError: 4
]

{ #category : 'evaluating' }
BlockClosure >> valueWithArguments: arguments [
	"Evaluate the block with the collection's elements as arguments."
	"([ :a :b | a - b ] valueWithArguments: #(5 3)) >>> 2"

	<primitive: 'blockValueWithArguments'>
	arguments size = self numArgs ifFalse: [ ^ self numArgsError: arguments size ].
	^ self valueWithPossibleArgs: arguments
]

{ #category : 'evaluating' }
BlockClosure >> valueWithPossibleArgs: arguments [
	"Evaluate the block with as many of the arguments as it takes, and nil for those missing."
	"([ :a :b | b ] valueWithPossibleArgs: #(1)) >>> nil"

	^ self valueWithArguments: (Message fit: arguments to: self numArgs)
]

{ #category : 'evaluating' }
BlockClosure >> valueWithEnoughArguments: arguments [
	^ self valueWithPossibleArgs: arguments
]

{ #category : 'evaluating' }
BlockClosure >> valueWithPossibleArgument: anObject [
	^ self valueWithPossibleArgs: { anObject }
]

{ #category : 'evaluating' }
BlockClosure >> cull: argument [
	"Evaluate the block, with the argument if it takes one."
	"([ 1 ] cull: 2) >>> 1"

	^ self numArgs = 0 ifTrue: [ self value ] ifFalse: [ self value: argument ]
]

{ #category : 'evaluating' }
BlockClosure >> cull: first cull: second [
	"Evaluate the block with as many of the arguments as it takes."

	^ self numArgs >= 2 ifTrue: [ self value: first value: second ] ifFalse: [ self cull: first ]
]

{ #category : 'evaluating' }
BlockClosure >> cull: first cull: second cull: third [
	self numArgs >= 3 ifTrue: [ ^ self value: first value: second value: third ].
	^ self cull: first cull: second
]

{ #category : 'evaluating' }
BlockClosure >> cull: first cull: second cull: third cull: fourth [
	self numArgs >= 4 ifTrue: [ ^ self value: first value: second value: third value: fourth ].
	^ self cull: first cull: second cull: third
]

{ #category : 'evaluating' }
BlockClosure >> valueWithExit [
	"Evaluate the block with an argument whose `value` leaves it at once."
	"[ :exit | exit value. 1 ] valueWithExit >>> nil"

	^ self value: [ ^ nil ]
]

{ #category : 'evaluating' }
BlockClosure >> once [
	"Evaluate the block the first time that this place in the code runs, and answer that same value ever after."

	OnceValues ifNil: [ OnceValues := Dictionary new ].
	^ OnceValues at: self site ifAbsentPut: self
]

{ #category : 'evaluating' }
BlockClosure >> memoized [
	"Answer a block that evaluates this one only once for each argument."

	^ self memoizedUsing: Dictionary new
]

{ #category : 'evaluating' }
BlockClosure >> memoizedUsing: cache [
	self numArgs = 0 ifTrue: [ ^ [ cache at: #() ifAbsentPut: self ] ].
	self numArgs = 1 ifTrue: [ ^ [ :argument | cache at: argument ifAbsentPut: [ self value: argument ] ] ].
	^ [ :first :second | cache at: { first. second } ifAbsentPut: [ self value: first value: second ] ]
]

{ #category : 'evaluating' }
BlockClosure >> silentlyValue [
	"Evaluate the block. A run shows no progress bars, so there are none to hide."

	^ self value
]

{ #category : 'evaluating' }
BlockClosure >> valueWithoutNotifications [
	^ self on: SystemNotification do: [ :notification | notification resume ]
]

{ #category : 'evaluating' }
BlockClosure >> assert [
	"Signal AssertionFailure unless the block answers true."

	self assert: self
]

{ #category : 'evaluating' }
BlockClosure >> assertWithDescription: aStringOrBlock [
	self assert: self description: aStringOrBlock
]

{ #category : 'controlling' }
BlockClosure >> whileTrue: aBlock [
	"Evaluate the argument for as long as the receiver answers true."

	^ [ self value ] whileTrue: [ aBlock value ]
]

{ #category : 'controlling' }
BlockClosure >> whileFalse: aBlock [
	"Evaluate the argument for as long as the receiver answers false."

	^ [ self value ] whileFalse: [ aBlock value ]
]

{ #category : 'controlling' }
BlockClosure >> whileTrue [
	"Evaluate the block until it answers false."

	^ [ self value ] whileTrue
]

{ #category : 'controlling' }
BlockClosure >> whileFalse [
	"Evaluate the block until it answers true."

	^ [ self value ] whileFalse
]

{ #category : 'controlling' }
BlockClosure >> whileNil: aBlock [
	^ [ self value isNil ] whileTrue: [ aBlock value ]
]

{ #category : 'controlling' }
BlockClosure >> whileNotNil: aBlock [
	^ [ self value isNil ] whileFalse: [ aBlock value ]
]

{ #category : 'controlling' }
BlockClosure >> doWhileTrue: conditionBlock [
	"Evaluate the receiver, and again for as long as the condition holds; answer its last value."

	| last |
	last := self value.
	[ conditionBlock value ] whileTrue: [ last := self value ].
	^ last
]

{ #category : 'controlling' }
BlockClosure >> doWhileFalse: conditionBlock [
	"Evaluate the receiver, and again until the condition holds; answer its last value."

	^ self doWhileTrue: [ conditionBlock value not ]
]

{ #category : 'controlling' }
BlockClosure >> repeat [
	"Evaluate the block again and again, until it returns or signals its way out."

	[ self value ] repeat
]

{ #category : 'exceptions' }
BlockClosure >> on: exceptionSelector do: handlerBlock [
	"Evaluate the receiver; if it signals such an exception, evaluate the handler, which may take it as argument."
	"([ 1 / 0 ] on: ZeroDivide do: [ :e | e return: 0 ]) >>> 0"

	<primitive: 'markHandler'>
	^ self value
]

{ #category : 'exceptions' }
BlockClosure >> onErrorDo: handlerBlock [
	"Evaluate the receiver, with that handler for any Error."

	^ self on: Error do: handlerBlock
]

{ #category : 'exceptions' }
BlockClosure >> ifError: handlerBlock [
	"Evaluate the receiver; on an Error answer the value of the handler, which may take the error."

	^ self on: Error do: handlerBlock
]

{ #category : 'exceptions' }
BlockClosure >> onDNU: aSelector do: handlerBlock [
	^ self on: MessageNotUnderstood do: [ :error |
		error message selector == aSelector ifFalse: [ error pass ].
		handlerBlock cull: error ]
]

{ #category : 'exceptions' }
BlockClosure >> on: exceptionSelector fork: handlerBlock [
	"Evaluate the receiver; on such an exception answer nil, and run the handler in a new process."

	^ self on: exceptionSelector fork: handlerBlock return: [ nil ]
]

{ #category : 'exceptions' }
BlockClosure >> on: exceptionSelector fork: handlerBlock return: answerBlock [
	^ self on: exceptionSelector do: [ :exception |
		exception freeze.
		[ handlerBlock cull: exception ] fork.
		answerBlock cull: exception ]
]

{ #category : 'exceptions' }
BlockClosure >> ensure: cleanUpBlock [
	"Evaluate the receiver, then the argument, however the receiver ends; answer the receiver's value."
	"([ 1 ] ensure: [ 2 ]) >>> 1"

	<primitive: 'markUnwind'>
	| isCleanedUp result |
	result := self value.
	isCleanedUp ifNil: [
		isCleanedUp := true.
		cleanUpBlock value ].
	^ result
]

{ #category : 'exceptions' }
BlockClosure >> ifCurtailed: cleanUpBlock [
	"Evaluate the receiver, and the argument only if a return or an exception cuts the receiver short."

	<primitive: 'markUnwind'>
	| isCleanedUp result |
	result := self value.
	isCleanedUp := true.
	^ result
]

{ #category : 'accessing' }
BlockClosure >> numArgs [
	"Answer how many arguments the block takes."
	"[ :a :b | a ] numArgs >>> 2"

	<primitive: 'blockNumArgs'>
	^ self primitiveFailed
]

{ #category : 'accessing' }
BlockClosure >> argumentCount [
	^ self numArgs
]

{ #category : 'accessing' }
BlockClosure >> argumentNames [
	"Answer the names of the block's parameters."
	"[ :a :b | a ] argumentNames >>> #(#a #b)"

	^ ((self sourceCode substrings: '[]:| ' , String crlf , String tab) first: self numArgs) asArray collect: [ :each | each asSymbol ]
]

{ #category : 'accessing' }
BlockClosure >> receiver [
	"Answer what `self` is inside the block."

	<primitive: 'blockReceiver'>
	^ self primitiveFailed
]

{ #category : 'accessing' }
BlockClosure >> home [
	"Answer the context of the method that made the block."

	<primitive: 'blockHome'>
	^ nil
]

{ #category : 'accessing' }
BlockClosure >> outerContext [
	^ self home
]

{ #category : 'accessing' }
BlockClosure >> method [
	"Answer the method in whose text the block is."

	<primitive: 'blockMethod'>
	^ nil
]

{ #category : 'accessing' }
BlockClosure >> homeMethod [
	^ self method
]

{ #category : 'accessing' }
BlockClosure >> sourceCode [
	"Answer the block's text, with its brackets."

	<primitive: 'blockSource'>
	^ self primitiveFailed
]

{ #category : 'accessing' }
BlockClosure >> sender [
	^ self home ifNotNil: [ :context | context sender ]
]

{ #category : 'testing' }
BlockClosure >> isBlock [
	^ true
]

{ #category : 'testing' }
BlockClosure >> isClosure [
	^ true
]

{ #category : 'testing' }
BlockClosure >> isValid [
	^ true
]

{ #category : 'testing' }
BlockClosure >> hasNonLocalReturn [
	"Answer whether there is a ^ in the block."
	"[ 3 ] hasNonLocalReturn >>> false"

	<primitive: 'blockHasReturn'>
	^ self primitiveFailed
]

{ #category : 'testing' }
BlockClosure >> isClean [
	"Answer whether the block needs nothing from the method that made it."
	"[ :a | a ] isClean >>> true"

	<primitive: 'blockIsClean'>
	^ self primitiveFailed
]

{ #category : 'copying' }
BlockClosure >> shallowCopy [
	^ self
]

{ #category : 'printing' }
BlockClosure >> printOn: aStream [
	aStream nextPutAll: self sourceCode
]

{ #category : 'private' }
BlockClosure >> site [
	<primitive: 'blockSite'>
	^ self primitiveFailed
]

{ #category : 'private' }
BlockClosure >> numArgsError: count [
	^ ArgumentsCountMismatch signalExpectedArgumentsCount: self numArgs calledArgumentsCount: count
]

{ #category : 'private' }
BlockClosure >> cannotReturn: result [
	^ (BlockCannotReturn result: result from: self home) signal
]

{ #category : 'reflection' }
BlockClosure >> compiledBlock [
	"Answer the block's code, which is equal for all closures made from one place."
	"[ :a | a ] compiledBlock numArgs >>> 1"

	^ CompiledBlock new setClosure: self
]

{ #category : 'reflection' }
BlockClosure >> sourceNode [
	"Answer the block's syntax tree, with its variables bound; this needs AST-Core among the libraries."

	| source tree |
	source := self sourceCode.
	tree := self receiver class compiler parse: ((self method isNil or: [ self method isDoIt ]) ifTrue: [ 'DoIt ' , source ] ifFalse: [ self method sourceCode ]).
	^ tree allChildren detect: [ :node | node isBlock and: [ node sourceCode = source ] ]
]
