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

	<primitive: 'identitySetScan'>
	^ self scanFor: anObject hashedBy: #identityHash comparedBy: #==
]
