"
The root of all classes. It understands almost nothing, which suits proxies; other classes descend from Object.
"
Class {
	#name : 'ProtoObject',
	#superclass : 'nil',
	#package : 'Kernel'
}

{ #category : 'comparing' }
ProtoObject >> == anObject [
	"Answer whether the argument is this very object."
	"(#a == #a) >>> true"

	<primitive: 'identical'>
	^ self primitiveFailed
]

{ #category : 'comparing' }
ProtoObject >> ~~ anObject [
	"Answer whether the argument is another object than this one."

	^ (self == anObject) not
]

{ #category : 'comparing' }
ProtoObject >> identityHash [
	"Answer a hash that depends on the receiver's identity alone."

	<primitive: 'identityHash'>
	^ self primitiveFailed
]

{ #category : 'comparing' }
ProtoObject >> basicIdentityHash [
	^ self identityHash
]

{ #category : 'class membership' }
ProtoObject >> class [
	"Answer the receiver's class."
	"3 class >>> SmallInteger"

	<primitive: 'class'>
	^ self primitiveFailed
]

{ #category : 'initialization' }
ProtoObject >> initialize [
	"Set up a new instance; `new` sends this."
]

{ #category : 'testing' }
ProtoObject >> isNil [
	"Answer whether the receiver is nil."

	^ false
]

{ #category : 'testing' }
ProtoObject >> ifNil: nilBlock [
	"Answer the block's value if the receiver is nil, else the receiver."
	"(3 ifNil: [ 0 ]) >>> 3"

	^ self
]

{ #category : 'testing' }
ProtoObject >> ifNotNil: aBlock [
	"Unless the receiver is nil, answer the value of the block, which may take it as argument."
	"(3 ifNotNil: [ :n | n + 1 ]) >>> 4"

	^ aBlock cull: self
]

{ #category : 'testing' }
ProtoObject >> ifNil: nilBlock ifNotNil: aBlock [
	"Evaluate the first block if the receiver is nil, else the second, which may take it as argument."

	^ aBlock cull: self
]

{ #category : 'testing' }
ProtoObject >> ifNotNil: aBlock ifNil: nilBlock [
	"Evaluate the second block if the receiver is nil, else the first, which may take it as argument."

	^ aBlock cull: self
]

{ #category : 'testing' }
ProtoObject >> isImmediateObject [
	"Answer whether the receiver is a value that takes no room on the heap."

	^ self class isImmediateClass
]

{ #category : 'testing' }
ProtoObject >> pointsTo: anObject [
	"Answer whether one of the receiver's variables or elements is that very object."

	<primitive: 'pointsTo'>
	^ false
]

{ #category : 'reflection' }
ProtoObject >> become: anObject [
	"Swap all references to the receiver and to the argument."

	<primitive: 'become'>
	^ self primitiveFailed
]

{ #category : 'reflection' }
ProtoObject >> becomeForward: anObject [
	"Make all references to the receiver refer to the argument."

	<primitive: 'becomeForward'>
	^ self primitiveFailed
]

{ #category : 'reflection' }
ProtoObject >> becomeForward: anObject copyHash: aBoolean [
	^ self becomeForward: anObject
]

{ #category : 'reflection' }
ProtoObject >> withArgs: anArray executeMethod: aCompiledMethod [
	"Run the method on the receiver, without a lookup."

	<primitive: 'executeMethod'>
	^ self primitiveFailed
]

{ #category : 'reflection' }
ProtoObject >> executeMethod: aCompiledMethod [
	^ self withArgs: #() executeMethod: aCompiledMethod
]

{ #category : 'reflection' }
ProtoObject >> flag: aSymbol [
	"Do nothing: the send marks a method for a later search."
]

{ #category : 'error handling' }
ProtoObject >> doesNotUnderstand: aMessage [
	"Signal MessageNotUnderstood; sent when the lookup finds no method."

	^ MessageNotUnderstood new message: aMessage; receiver: self; signal
]

{ #category : 'error handling' }
ProtoObject >> mustBeBoolean [
	"Signal that the receiver was used as a condition."

	^ NonBooleanReceiver new object: self; signal: 'A condition must be true or false'
]

{ #category : 'error handling' }
ProtoObject >> primitiveFailed [
	"Signal that the sender's primitive could not do its work."

	^ self primitiveFailed: thisContext sender selector
]

{ #category : 'error handling' }
ProtoObject >> primitiveFail [
	^ self primitiveFailed: thisContext sender selector
]

{ #category : 'error handling' }
ProtoObject >> primitiveFailed: aSelector [
	^ PrimitiveFailed signalFor: aSelector in: self
]

{ #category : 'private' }
ProtoObject >> attemptToAssign: anObject withIndex: index [
	"The evaluator sends this in place of a store into a variable of a read-only object."

	^ (ModificationForbidden for: self at: index with: anObject retrySelector: #instVarAt:put:) signal
]
