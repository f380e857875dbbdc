"
A WeakValueDictionary that tells its keys apart by identity rather than equality.
"
Class {
	#name : 'WeakIdentityValueDictionary',
	#superclass : 'WeakValueDictionary',
	#package : 'Kernel'
}

{ #category : 'private' }
WeakIdentityValueDictionary >> scanFor: aKey [

	^ self scanFor: aKey hashedBy: #identityHash comparedBy: #==
]
