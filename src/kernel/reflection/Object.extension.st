Extension { #name : 'Object' }

{ #category : 'class membership' }
Object >> className [
	"Answer the name of the receiver's class."

	^ self class name asString
]

{ #category : 'class membership' }
Object >> isKindOf: aClass [
	"Answer whether the receiver is an instance of the class or of a subclass."
	"(3 isKindOf: Number) >>> true"

	^ self class includesBehavior: aClass
]

{ #category : 'class membership' }
Object >> isMemberOf: aClass [
	"Answer whether the receiver is an instance of exactly that class."

	^ self class == aClass
]

{ #category : 'class membership' }
Object >> respondsTo: aSelector [
	"Answer whether the receiver has a method for the selector."
	"(3 respondsTo: #even) >>> true"

	^ self class canUnderstand: aSelector
]

{ #category : 'class membership' }
Object >> primitiveChangeClassTo: anObject [
	anObject class adoptInstance: self
]

{ #category : 'message performing' }
Object >> perform: aSelector [
	"Send the unary message with that selector."
	"(3 perform: #negated) >>> -3"

	<primitive: 'perform'>
	^ self perform: aSelector withArguments: #()
]

{ #category : 'message performing' }
Object >> perform: aSelector with: argument [
	"Send the message with that selector and argument."
	"(3 perform: #+ with: 4) >>> 7"

	<primitive: 'perform'>
	^ self perform: aSelector withArguments: { argument }
]

{ #category : 'message performing' }
Object >> perform: aSelector with: first with: second [
	<primitive: 'perform'>
	^ self perform: aSelector withArguments: { first. second }
]

{ #category : 'message performing' }
Object >> perform: aSelector with: first with: second with: third [
	<primitive: 'perform'>
	^ self perform: aSelector withArguments: { first. second. third }
]

{ #category : 'message performing' }
Object >> perform: aSelector with: first with: second with: third with: fourth [
	<primitive: 'perform'>
	^ self perform: aSelector withArguments: { first. second. third. fourth }
]

{ #category : 'message performing' }
Object >> perform: aSelector withArguments: arguments [
	"Send the message with that selector and those arguments."
	"(5 perform: #between:and: withArguments: #(1 9)) >>> true"

	<primitive: 'performWithArguments'>
	aSelector isSymbol ifFalse: [ ^ self error: 'A selector must be a Symbol, not ' , aSelector printString ].
	arguments class == Array ifFalse: [ ^ self perform: aSelector withArguments: (Array withAll: arguments) ].
	^ PrimitiveFailed new
		selector: #perform:withArguments:;
		signal: aSelector printString , ' cannot be sent with ' , arguments size printString , ' arguments'
]

{ #category : 'message performing' }
Object >> perform: aSelector withArguments: anArray inSuperclass: aClass [
	"Send the message, starting the lookup at that class."

	<primitive: 'performInSuperclass'>
	^ self primitiveFailed
]

{ #category : 'message performing' }
Object >> perform: aSelector withEnoughArguments: anArray [
	"Send the message with as many of the arguments as it takes, and nil for those missing."

	^ self perform: aSelector withArguments: (Message fit: anArray to: aSelector numArgs)
]

{ #category : 'message performing' }
Object >> perform: aSelector orSendTo: anObject [
	^ anObject perform: aSelector
]

{ #category : 'variables' }
Object >> instVarAt: index [
	"Answer the instance variable at that position."

	<primitive: 'instVarAt'>
	^ self basicAt: index - self class instSize
]

{ #category : 'variables' }
Object >> instVarAt: index put: anObject [
	<primitive: 'instVarAtPut'>
	(index isInteger and: [ index between: 1 and: self class instSize ]) ifTrue: [ ^ self attemptToAssign: anObject withIndex: index ].
	^ self basicAt: index - self class instSize put: anObject
]

{ #category : 'variables' }
Object >> instVarNamed: aString [
	"Answer the value of the instance variable of that name."
	"((3 -> 4) instVarNamed: #key) >>> 3"

	| index |
	index := self indexOfVariableNamed: aString.
	^ self class hasSpecialVariables ifTrue: [ (self class slotNamed: aString) read: self ] ifFalse: [ self instVarAt: index ]
]

{ #category : 'variables' }
Object >> instVarNamed: aString put: anObject [
	| index |
	index := self indexOfVariableNamed: aString.
	self class hasSpecialVariables ifFalse: [ ^ self instVarAt: index put: anObject ].
	(self class slotNamed: aString) write: anObject to: self.
	^ anObject
]

{ #category : 'variables' }
Object >> readSlot: aSlot [
	^ aSlot read: self
]

{ #category : 'variables' }
Object >> readSlotNamed: aString [
	^ self instVarNamed: aString
]

{ #category : 'variables' }
Object >> writeSlot: aSlot value: anObject [
	^ aSlot write: anObject to: self
]

{ #category : 'variables' }
Object >> writeSlotNamed: aString value: anObject [
	^ self instVarNamed: aString put: anObject
]

{ #category : 'variables' }
Object >> indexOfVariableNamed: aString [
	^ self class instVarIndexFor: aString ifAbsent: [ InstanceVariableNotFound new signaler: self; instVarName: aString; signal ]
]

{ #category : 'variables' }
Object >> sizeInMemory [
	"Answer how many bytes the receiver itself would take in a 64-bit Pharo."
	"(1 @ 2) sizeInMemory >>> 24"

	^ self isImmediateObject ifTrue: [ 0 ] ifFalse: [ self class byteSizeOfInstanceOfSize: self basicSize ]
]

{ #category : 'write barrier' }
Object >> isReadOnlyObject [
	"Answer whether the receiver refuses stores into its indexed variables."

	<primitive: 'isReadOnly'>
	^ true
]

{ #category : 'write barrier' }
Object >> setIsReadOnlyObject: aBoolean [
	<primitive: 'setReadOnly'>
	^ self isReadOnlyObject
]

{ #category : 'write barrier' }
Object >> beReadOnlyObject [
	"Refuse stores into the receiver's indexed variables from now on."

	self setIsReadOnlyObject: true
]

{ #category : 'write barrier' }
Object >> beReadOnlyLiteral [
	self beReadOnlyObject
]

{ #category : 'write barrier' }
Object >> beWritableObject [
	"Allow stores into the receiver again."

	self setIsReadOnlyObject: false
]

{ #category : 'write barrier' }
Object >> modificationForbiddenFor: aSelector index: index value: anObject [
	^ (ModificationForbidden for: self at: index with: anObject retrySelector: aSelector) signal
]

{ #category : 'system' }
Object >> packageOrganizer [
	^ PackageOrganizer default
]

{ #category : 'system' }
Object >> release [
	"Let go of whatever could keep the receiver alive."

	self breakDependents
]

{ #category : 'system' }
Object >> finalize [
	"Release outside resources. The evaluator never sends this by itself."
]

{ #category : 'system' }
Object >> finalizationRegistry [
	^ FinalizationRegistry default
]

{ #category : 'accessing' }
Object >> beRecursivelyReadOnlyObject [
	self setIsReadOnlyRecursively: true
]

{ #category : 'accessing' }
Object >> beRecursivelyWritableObject [
	self setIsReadOnlyRecursively: false
]

{ #category : 'finalization' }
Object >> toFinalizeSend: aSelector to: aFinalizer with: argument [
	^ self finalizationRegistry add: self finalizer: (ObjectFinalizer receiver: aFinalizer selector: aSelector argument: argument)
]

{ #category : 'private' }
Object >> setIsReadOnlyRecursively: aBoolean [
	(self isBehavior or: [ (self setIsReadOnlyObject: aBoolean) == self isReadOnlyObject ]) ifTrue: [ ^ self ].
	1 to: self class instSize + self basicSize do: [ :index | (self instVarAt: index) setIsReadOnlyRecursively: aBoolean ]
]
