"
The lookup found no method for a message. Resuming gives the send its value.
"
Class {
	#name : 'MessageNotUnderstood',
	#superclass : 'Error',
	#instVars : [ 'message', 'receiver', 'reachedDefaultHandler' ],
	#package : 'Kernel'
}

{ #category : 'accessing' }
MessageNotUnderstood >> message [
	"Answer the Message that was not understood."

	^ message
]

{ #category : 'accessing' }
MessageNotUnderstood >> message: aMessage [
	message := aMessage
]

{ #category : 'accessing' }
MessageNotUnderstood >> receiver [
	"Answer the object that did not understand it."

	^ receiver
]

{ #category : 'accessing' }
MessageNotUnderstood >> receiver: anObject [
	receiver := anObject
]

{ #category : 'accessing' }
MessageNotUnderstood >> description [
	message ifNil: [ ^ super description ].
	self lookupClass == UndefinedObject ifTrue: [ ^ message selector printString , ' was sent to nil' ].
	^ 'Instance of {1} did not understand {2}' format: { self lookupClass name. message selector printString }
]

{ #category : 'testing' }
MessageNotUnderstood >> isResumable [
	^ true
]

{ #category : 'private' }
MessageNotUnderstood >> lookupClass [
	^ message lookupClass ifNil: [ receiver class ]
]

{ #category : 'private' }
MessageNotUnderstood >> standardMessageText [
	message ifNil: [ ^ '' ].
	self lookupClass == UndefinedObject ifTrue: [ ^ 'receiver of "' , message selector , '" is nil' ].
	^ 'Message not understood: {1} >> #{2}' format: { self lookupClass name. message selector }
]

{ #category : 'private' }
MessageNotUnderstood >> reportText [
	| advice |
	advice := message ifNotNil: [ MissingFeature adviceForSelector: message selector sentTo: self lookupClass ].
	^ advice ifNil: [ super reportText ] ifNotNil: [ super reportText , String cr , advice ]
]
