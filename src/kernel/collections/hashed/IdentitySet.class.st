"
A set that tells its elements apart by identity rather than equality.
"
Class {
	#name : 'IdentitySet',
	#superclass : 'Set',
	#package : 'Kernel'
}

{ #category : 'testing' }
IdentitySet >> identityIncludes: anObject [
	"Answer whether anObject itself is an element."

	^ self includes: anObject
]

{ #category : 'converting' }
IdentitySet >> asIdentitySet [
	"Answer the receiver."

	^ self
]

{ #category : 'private' }
IdentitySet >> scanFor: anObject [

	| slot entry |
	slot := anObject identityHash \\ array size + 1.
	[ (entry := array at: slot) == nil or: [ entry enclosedElement == anObject ] ] whileFalse: [ slot := slot \\ array size + 1 ].
	^ slot
]
