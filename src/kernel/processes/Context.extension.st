Extension { #name : 'Context' }

{ #category : 'instance creation' }
Context class >> sender: aContext receiver: anObject method: aCompiledMethod arguments: anArray [
	aContext ifNotNil: [ ^ self error: 'A context that is made by hand cannot have a sender' ].
	^ UnstartedContext running: [ aCompiledMethod valueWithReceiver: anObject arguments: anArray ]
]
