"
A selector with its arguments, as `doesNotUnderstand:` receives it.
"
Class {
	#name : 'Message',
	#superclass : 'Object',
	#instVars : [ 'selector', 'args', 'lookupClass' ],
	#package : 'Kernel'
}

{ #category : 'instance creation' }
Message class >> selector: aSymbol [
	^ self selector: aSymbol arguments: #()
]

{ #category : 'instance creation' }
Message class >> selector: aSymbol argument: anObject [
	^ self selector: aSymbol arguments: { anObject }
]

{ #category : 'instance creation' }
Message class >> selector: aSymbol arguments: anArray [
	"Answer a message with that selector and those arguments."

	^ self new setSelector: aSymbol arguments: anArray
]

{ #category : 'private' }
Message class >> fit: arguments to: count [
	"Answer an Array of that size: the arguments, cut short or padded with nil."

	| fitted |
	fitted := Array new: count.
	1 to: (count min: arguments size) do: [ :index | fitted at: index put: (arguments at: index) ].
	^ fitted
]

{ #category : 'accessing' }
Message >> selector [
	"Answer the message's selector."

	^ selector
]

{ #category : 'accessing' }
Message >> selector: aSymbol [
	selector := aSymbol
]

{ #category : 'accessing' }
Message >> arguments [
	"Answer the message's arguments, an Array."

	^ args
]

{ #category : 'accessing' }
Message >> arguments: anArray [
	args := anArray
]

{ #category : 'accessing' }
Message >> argument [
	"Answer the first argument."

	^ args at: 1
]

{ #category : 'accessing' }
Message >> argument: anObject [
	args at: 1 put: anObject
]

{ #category : 'accessing' }
Message >> lookupClass [
	"Answer the class where the lookup started, or nil."

	^ lookupClass
]

{ #category : 'accessing' }
Message >> lookupClass: aClass [
	lookupClass := aClass
]

{ #category : 'accessing' }
Message >> numArgs [
	^ args size
]

{ #category : 'accessing' }
Message >> hasArguments [
	^ args notEmpty
]

{ #category : 'accessing' }
Message >> message [
	^ self
]

{ #category : 'accessing' }
Message >> setSelector: aSymbol [
	selector := aSymbol
]

{ #category : 'accessing' }
Message >> setSelector: aSymbol arguments: anArray [
	selector := aSymbol.
	args := anArray
]

{ #category : 'accessing' }
Message >> sends: aSymbol [
	^ selector == aSymbol
]

{ #category : 'sending' }
Message >> sendTo: anObject [
	"Send this message to the object."
	"((Message selector: #+ argument: 1) sendTo: 2) >>> 3"

	^ anObject perform: selector withArguments: args
]

{ #category : 'sending' }
Message >> sentTo: anObject [
	"Send this message to the object, looking it up from the same class as before."

	lookupClass ifNil: [ ^ self sendTo: anObject ].
	^ anObject perform: selector withArguments: args inSuperclass: lookupClass
]

{ #category : 'sending' }
Message >> asSendTo: anObject [
	^ MessageSend receiver: anObject selector: selector arguments: args
]

{ #category : 'printing' }
Message >> printOn: aStream [
	args isEmptyOrNil ifTrue: [ ^ aStream nextPutAll: selector asString ].
	(1 to: args size)
		do: [ :index | aStream nextPutAll: (selector keywords at: index); space; print: (args at: index) ]
		separatedBy: [ aStream space ]
]
