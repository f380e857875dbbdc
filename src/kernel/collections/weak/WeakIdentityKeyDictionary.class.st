"
A WeakKeyDictionary that tells its keys apart by identity rather than equality.
"
Class {
	#name : 'WeakIdentityKeyDictionary',
	#superclass : 'WeakKeyDictionary',
	#package : 'Kernel'
}

{ #category : 'accessing' }
WeakIdentityKeyDictionary >> keyAtValue: anObject ifAbsent: absentBlock [
	"Answer a key whose value is anObject itself, or the value of absentBlock."

	^ self keyAtIdentityValue: anObject ifAbsent: absentBlock
]

{ #category : 'private' }
WeakIdentityKeyDictionary >> scanFor: aKey [

	^ self scanFor: aKey hashedBy: #identityHash comparedBy: #==
]
