"
A WeakSet that tells its elements apart by identity rather than equality.
"
Class {
	#name : 'WeakIdentitySet',
	#superclass : 'WeakSet',
	#package : 'Kernel'
}

{ #category : 'private' }
WeakIdentitySet >> scanFor: anObject [

	^ self scanFor: anObject hashedBy: #identityHash comparedBy: #==
]
