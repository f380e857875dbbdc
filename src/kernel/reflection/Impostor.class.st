"
Sends for an object whose class is no real class. Proxy libraries put any object there, whose first two variables
are a superclass and a table of methods; without a table, each message becomes `cannotInterpret:`.
"
Class {
	#name : 'Impostor',
	#superclass : 'Object',
	#package : 'Kernel'
}

{ #category : 'sending' }
Impostor class >> send: aMessage to: anObject [
	| class message |
	class := self classOf: anObject.
	message := aMessage.
	[ (self classOf: (self classOf: class)) == Metaclass ] whileFalse: [
		(self variableOf: class at: 2)
			ifNil: [ message := Message selector: #cannotInterpret: argument: message ]
			ifNotNil: [ :methods |
				methods at: message selector ifPresent: [ :method | ^ self run: anObject with: message arguments method: method ] ].
		class := self variableOf: class at: 1 ].
	^ self send: anObject selector: message selector with: message arguments from: class
]

{ #category : 'sending' }
Impostor class >> adopt: anObject for: anImpostor [
	| class |
	class := (self classOf: anObject) newAnonymousSubclass.
	class adoptInstance: anObject; becomeForward: anImpostor.
	^ anObject
]

{ #category : 'private' }
Impostor class >> classOf: anObject [
	<primitive: 'class'>
	^ self primitiveFailed
]

{ #category : 'private' }
Impostor class >> variableOf: anObject at: index [
	<primitive: 'instVarAt'>
	^ self error: 'A class needs a superclass and methods as its first two variables'
]

{ #category : 'private' }
Impostor class >> run: anObject with: arguments method: aCompiledMethod [
	<primitive: 'executeMethod'>
	^ self primitiveFailed
]

{ #category : 'private' }
Impostor class >> send: anObject selector: aSelector with: arguments from: aClass [
	<primitive: 'performInSuperclass'>
	^ self primitiveFailed
]
