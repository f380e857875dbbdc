"
One activation of a method or block, as `thisContext` answers it. It is dead once that has returned.
"
Class {
	#name : 'Context',
	#superclass : 'Object',
	#package : 'Kernel'
}

{ #category : 'instance creation' }
Context class >> basicNew [
	^ self error: 'Only the evaluator makes contexts'
]

{ #category : 'instance creation' }
Context class >> basicNew: size [
	^ self basicNew
]

{ #category : 'instance creation' }
Context class >> new [
	^ self basicNew
]

{ #category : 'instance creation' }
Context class >> new: size [
	^ self basicNew
]

{ #category : 'handlers' }
Context class >> withHandlersBelow: aContext evaluate: aBlock with: anObject [
	"The mark makes `findHandlerFor:` jump from here to the context, past the handlers in between."

	<primitive: 'markHandler'>
	^ aBlock cull: anObject
]

{ #category : 'accessing' }
Context >> sender [
	"Answer the context that this one will return to, or nil."

	<primitive: 'contextSender'>
	^ nil
]

{ #category : 'accessing' }
Context >> receiver [
	"Answer what `self` is in this context."

	<primitive: 'contextReceiver'>
	^ nil
]

{ #category : 'accessing' }
Context >> method [
	"Answer the method that runs here; for a block, the one it is written in."

	<primitive: 'contextMethod'>
	^ nil
]

{ #category : 'accessing' }
Context >> compiledCode [
	^ self method
]

{ #category : 'accessing' }
Context >> homeMethod [
	^ self method
]

{ #category : 'accessing' }
Context >> selector [
	"Answer the selector of the context's method."

	^ self method ifNotNil: [ :method | method selector ]
]

{ #category : 'accessing' }
Context >> methodClass [
	"Answer the class that holds the context's method."

	^ self method ifNotNil: [ :method | method methodClass ]
]

{ #category : 'accessing' }
Context >> closure [
	"Answer the block that runs here, or nil in a method."

	<primitive: 'contextClosure'>
	^ nil
]

{ #category : 'accessing' }
Context >> home [
	"Answer the context of the method: this one, or the one that made the running block."

	<primitive: 'contextHome'>
	^ nil
]

{ #category : 'accessing' }
Context >> outerContext [
	^ self closure ifNotNil: [ :block | block outerContext ]
]

{ #category : 'accessing' }
Context >> client [
	^ self sender receiver
]

{ #category : 'accessing' }
Context >> pc [
	"Answer the position in the compiled code, or nil if the context is dead."

	<primitive: 'contextPc'>
	^ nil
]

{ #category : 'accessing' }
Context >> stackp [
	"Answer how many arguments and temporaries the context holds."

	^ self tempNames size
]

{ #category : 'accessing' }
Context >> stackPtr [
	^ self stackp
]

{ #category : 'accessing' }
Context >> numTemps [
	^ self stackp
]

{ #category : 'accessing' }
Context >> size [
	^ self stackp
]

{ #category : 'accessing' }
Context >> numArgs [
	<primitive: 'contextNumArgs'>
	^ 0
]

{ #category : 'accessing' }
Context >> sourceCode [
	^ (self closure ifNil: [ self method ]) sourceCode
]

{ #category : 'variables' }
Context >> arguments [
	"Answer the arguments, an Array."

	^ (1 to: self numArgs) asArray collect: [ :index | self tempAt: index ]
]

{ #category : 'variables' }
Context >> tempNames [
	"Answer the names of the arguments, the temporaries and the visible outer ones."

	<primitive: 'contextTempNames'>
	^ #()
]

{ #category : 'variables' }
Context >> tempAt: index [
	"Answer the variable at that position in `tempNames`."

	<primitive: 'contextTempAt'>
	^ SubscriptOutOfBounds signalFor: index
]

{ #category : 'variables' }
Context >> tempAt: index put: anObject [
	"Set the variable at that position in `tempNames`."

	<primitive: 'contextTempAtPut'>
	^ SubscriptOutOfBounds signalFor: index
]

{ #category : 'variables' }
Context >> tempNamed: aString [
	"Answer the argument or temporary of that name."

	^ self tempAt: (self indexOfTemporary: aString)
]

{ #category : 'variables' }
Context >> tempNamed: aString put: anObject [
	"Set the temporary of that name."

	^ self tempAt: (self indexOfTemporary: aString) put: anObject
]

{ #category : 'variables' }
Context >> hasTemporaryVariableNamed: aString [
	^ self tempNames anySatisfy: [ :each | each asSymbol == aString asSymbol ]
]

{ #category : 'testing' }
Context >> isContext [
	^ true
]

{ #category : 'testing' }
Context >> isDead [
	"Answer whether the context has returned."

	<primitive: 'contextIsDead'>
	^ true
]

{ #category : 'testing' }
Context >> isBlockContext [
	^ self closure notNil
]

{ #category : 'testing' }
Context >> isExecutingBlock [
	^ self isBlockContext
]

{ #category : 'testing' }
Context >> hasSender: aContext [
	^ aContext ~~ self and: [ self hasContext: aContext ]
]

{ #category : 'testing' }
Context >> hasContext: aContext [
	^ (self findContextSuchThat: [ :each | each == aContext ]) notNil
]

{ #category : 'querying' }
Context >> findContextSuchThat: aBlock [
	"Answer the first context that satisfies the block, from this one through its senders, or nil."

	| context |
	context := self.
	[ context isNil or: [ aBlock value: context ] ] whileFalse: [ context := context sender ].
	^ context
]

{ #category : 'querying' }
Context >> stack [
	"Answer this context and its senders."

	^ self stackOfSize: SmallInteger maxVal
]

{ #category : 'querying' }
Context >> contextStack [
	^ self stack
]

{ #category : 'querying' }
Context >> stackOfSize: limit [
	| contexts |
	contexts := OrderedCollection new.
	self findContextSuchThat: [ :each | contexts add: each. contexts size >= limit ].
	^ contexts
]

{ #category : 'controlling' }
Context >> return: anObject [
	"Make this context answer the object to its sender, running the pending `ensure:` blocks on the way."

	thisContext unwindTo: self.
	^ self basicReturn: anObject
]

{ #category : 'controlling' }
Context >> return [
	^ self return: self receiver
]

{ #category : 'controlling' }
Context >> resume: anObject [
	"Go on in this context, whose pending message answers the object."

	thisContext unwindTo: self.
	^ self basicResume: anObject
]

{ #category : 'controlling' }
Context >> resume [
	^ self resume: nil
]

{ #category : 'controlling' }
Context >> restart [
	"Run this context again from its start."

	thisContext unwindTo: self.
	^ self basicRestart
]

{ #category : 'copying' }
Context >> shallowCopy [
	"Answer a snapshot, whose variables keep the values they have now."

	<primitive: 'contextCopy'>
	^ self
]

{ #category : 'copying' }
Context >> deepCopy [
	^ self
]

{ #category : 'copying' }
Context >> veryDeepCopyWith: aDeepCopier [
	^ self
]

{ #category : 'printing' }
Context >> printOn: aStream [
	aStream nextPutAll: self label
]

{ #category : 'printing' }
Context >> shortStack [
	"Answer the top ten contexts, one to a line."

	^ self printStackOfSize: 10
]

{ #category : 'printing' }
Context >> longStack [
	^ self printStackOfSize: 100
]

{ #category : 'printing' }
Context >> printStackOfSize: limit [
	^ String streamContents: [ :stream |
		(self stackOfSize: limit) reject: [ :each | each receiver == Evaluation ] thenDo: [ :each |
			stream tab; print: each.
			each location ifNotNil: [ :place | stream nextPutAll: ' ('; nextPutAll: place first; nextPut: $:; print: place second; nextPut: $) ].
			stream cr ] ]
]

{ #category : 'printing' }
Context >> errorReportOn: aStream [
	| context |
	context := self.
	[ context isNil ] whileFalse: [
		aStream print: context; cr.
		context := context sender ]
]

{ #category : 'handlers' }
Context >> findHandlerFor: anException [
	"Answer the nearest `on:do:` below this context that catches the exception, or nil."

	| frame guard |
	frame := self nextHandlerContext.
	[ frame isNil ] whileFalse: [
		guard := frame tempAt: 1.
		guard class == Context
			ifTrue: [ frame := guard ]
			ifFalse: [ (guard handles: anException) ifTrue: [ ^ frame ] ].
		frame := frame nextHandlerContext ].
	^ nil
]

{ #category : 'handlers' }
Context >> withOuterHandlersDo: aBlock [
	^ Context withHandlersBelow: self evaluate: aBlock with: nil
]

{ #category : 'handlers' }
Context >> unwindTo: aContext [
	"Run the clean-up blocks between this context and that one (nil for all), each at most once."

	| frame |
	(aContext notNil and: [ aContext isDead ]) ifTrue: [ ^ self ].
	frame := self nextUnwindContextUpTo: aContext.
	[ frame isNil ] whileFalse: [
		(frame tempAt: 2) ifNil: [
			frame tempAt: 2 put: true.
			frame withOuterHandlersDo: [ (frame tempAt: 1) value ] ].
		frame := frame nextUnwindContextUpTo: aContext ]
]

{ #category : 'private' }
Context >> label [
	<primitive: 'contextLabel'>
	^ 'a dead Context'
]

{ #category : 'private' }
Context >> location [
	<primitive: 'contextLocation'>
	^ nil
]

{ #category : 'private' }
Context >> nextHandlerContext [
	<primitive: 'contextNextHandler'>
	^ nil
]

{ #category : 'private' }
Context >> nextUnwindContextUpTo: aContext [
	<primitive: 'contextNextUnwindUpTo'>
	^ nil
]

{ #category : 'private' }
Context >> basicReturn: anObject [
	<primitive: 'contextReturn'>
	^ (ContextCannotReturn result: anObject to: self) signal
]

{ #category : 'private' }
Context >> basicResume: anObject [
	<primitive: 'contextResume'>
	^ (ContextCannotReturn result: anObject to: self) signal
]

{ #category : 'private' }
Context >> basicRestart [
	<primitive: 'contextRestart'>
	^ (ContextCannotReturn result: nil to: self) signal
]

{ #category : 'private' }
Context >> indexOfTemporary: aString [
	self tempNames withIndexDo: [ :each :index | each asSymbol == aString asSymbol ifTrue: [ ^ index ] ].
	^ NotFound signalFor: aString in: self tempNames
]
