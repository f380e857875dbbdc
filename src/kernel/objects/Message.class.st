"
A selector with its arguments, as `doesNotUnderstand:` receives it.
"
Class {
	#name : 'Message',
	#superclass : 'Object',
	#instVars : [ 'selector', 'arguments', 'lookupClass' ],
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
Message class >> fit: aCollection to: count [
	"Answer an Array of that size: the arguments, cut short or padded with nil."

	| fitted |
	fitted := Array new: count.
	1 to: (count min: aCollection size) do: [ :index | fitted at: index put: (aCollection at: index) ].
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

	^ arguments
]

{ #category : 'accessing' }
Message >> arguments: anArray [
	arguments := anArray
]

{ #category : 'accessing' }
Message >> argument [
	"Answer the first argument."

	^ arguments at: 1
]

{ #category : 'accessing' }
Message >> argument: anObject [
	arguments at: 1 put: anObject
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
	^ arguments size
]

{ #category : 'accessing' }
Message >> hasArguments [
	^ arguments notEmpty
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
	arguments := anArray
]

{ #category : 'accessing' }
Message >> sends: aSymbol [
	^ selector == aSymbol
]

{ #category : 'sending' }
Message >> sendTo: anObject [
	"Send this message to the object."
	"((Message selector: #+ argument: 1) sendTo: 2) >>> 3"

	^ anObject perform: selector withArguments: arguments
]

{ #category : 'sending' }
Message >> sentTo: anObject [
	"Send this message to the object, looking it up from the same class as before."

	lookupClass ifNil: [ ^ self sendTo: anObject ].
	^ anObject perform: selector withArguments: arguments inSuperclass: lookupClass
]

{ #category : 'sending' }
Message >> asSendTo: anObject [
	^ MessageSend receiver: anObject selector: selector arguments: arguments
]

{ #category : 'printing' }
Message >> printOn: aStream [
	arguments isEmptyOrNil ifTrue: [ ^ aStream nextPutAll: selector asString ].
	(1 to: arguments size)
		do: [ :index | aStream nextPutAll: (selector keywords at: index); space; print: (arguments at: index) ]
		separatedBy: [ aStream space ]
]
