"
A message with its receiver, which can be evaluated like a block.
"
Class {
	#name : 'MessageSend',
	#superclass : 'Message',
	#instVars : [ 'receiver' ],
	#package : 'Kernel'
}

{ #category : 'instance creation' }
MessageSend class >> receiver: anObject selector: aSymbol [
	^ self receiver: anObject selector: aSymbol arguments: #()
]

{ #category : 'instance creation' }
MessageSend class >> receiver: anObject selector: aSymbol argument: argument [
	^ self receiver: anObject selector: aSymbol arguments: { argument }
]

{ #category : 'instance creation' }
MessageSend class >> receiver: anObject selector: aSymbol arguments: anArray [
	"(MessageSend receiver: 3 selector: #+ arguments: #(4)) value >>> 7"

	^ (self selector: aSymbol arguments: anArray) receiver: anObject
]

{ #category : 'instance creation' }
MessageSend class >> message: aMessage to: anObject [
	^ aMessage asSendTo: anObject
]

{ #category : 'accessing' }
MessageSend >> receiver [
	^ receiver
]

{ #category : 'accessing' }
MessageSend >> receiver: anObject [
	receiver := anObject
]

{ #category : 'accessing' }
MessageSend >> message [
	^ Message selector: selector arguments: arguments
]

{ #category : 'accessing' }
MessageSend >> numArgs [
	^ arguments ifNil: [ 0 ] ifNotNil: [ arguments size ]
]

{ #category : 'evaluating' }
MessageSend >> value [
	"Send the message and answer the result."

	^ receiver perform: selector withArguments: (arguments ifNil: [ #() ])
]

{ #category : 'evaluating' }
MessageSend >> value: argument [
	^ self valueWithArguments: { argument }
]

{ #category : 'evaluating' }
MessageSend >> value: first value: second [
	^ self valueWithArguments: { first. second }
]

{ #category : 'evaluating' }
MessageSend >> value: first value: second value: third [
	^ self valueWithArguments: { first. second. third }
]

{ #category : 'evaluating' }
MessageSend >> valueWithArguments: anArray [
	"Send the message with these arguments in place of its first ones."

	^ receiver perform: selector withArguments: (self collectArguments: anArray)
]

{ #category : 'evaluating' }
MessageSend >> valueWithEnoughArguments: anArray [
	"Send the message with its own arguments and then those of anArray, as far as it takes them."
	"((MessageSend receiver: 5 selector: #between:and: arguments: #(1)) valueWithEnoughArguments: #(9 0)) >>> true"

	^ receiver perform: selector withEnoughArguments: (arguments ifNil: [ #() ]) , anArray
]

{ #category : 'evaluating' }
MessageSend >> cull: argument [
	^ self cullAll: { argument }
]

{ #category : 'evaluating' }
MessageSend >> cull: first cull: second [
	^ self cullAll: { first. second }
]

{ #category : 'evaluating' }
MessageSend >> cull: first cull: second cull: third [
	^ self cullAll: { first. second. third }
]

{ #category : 'evaluating' }
MessageSend >> collectArguments: anArray [
	| own |
	own := arguments ifNil: [ #() ].
	^ anArray size < own size ifTrue: [ anArray asArray , (own allButFirst: anArray size) ] ifFalse: [ anArray asArray ]
]

{ #category : 'comparing' }
MessageSend >> = other [
	^ self species == other species and: [ receiver == other receiver and: [ selector == other selector and: [ arguments = other arguments ] ] ]
]

{ #category : 'comparing' }
MessageSend >> hash [
	^ receiver identityHash bitXor: selector hash
]

{ #category : 'testing' }
MessageSend >> isMessageSend [
	^ true
]

{ #category : 'testing' }
MessageSend >> isValid [
	^ true
]

{ #category : 'printing' }
MessageSend >> printOn: aStream [
	aStream nextPutAll: self class name; nextPut: $(; print: selector; nextPutAll: ' -> '; print: receiver; nextPut: $)
]

{ #category : 'converting' }
MessageSend >> asWeakMessageSend [
	^ WeakMessageSend receiver: receiver selector: selector arguments: arguments
]

{ #category : 'converting' }
MessageSend >> asMinimalRepresentation [
	^ self
]

{ #category : 'private' }
MessageSend >> cullAll: anArray [
	^ receiver perform: selector withEnoughArguments: (self collectArguments: anArray)
]
