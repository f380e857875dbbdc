Extension { #name : 'Array' }

{ #category : 'reflection' }
Array >> elementsForwardIdentityTo: anArray copyHash: aBoolean [
	self elementsForwardIdentityTo: anArray
]

{ #category : 'private' }
Array >> forward: anObject to: replacement [
	"The object may be a proxy that understands nothing."

	<primitive: 'becomeForward'>
	^ self primitiveFailed
]
