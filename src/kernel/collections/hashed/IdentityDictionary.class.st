"
A dictionary that tells its keys apart by identity rather than equality.
"
Class {
	#name : 'IdentityDictionary',
	#superclass : 'Dictionary',
	#package : 'Kernel'
}

{ #category : 'accessing' }
IdentityDictionary >> keyAtValue: anObject ifAbsent: absentBlock [
	"Answer a key whose value is anObject itself, or the value of absentBlock."

	^ self keyAtIdentityValue: anObject ifAbsent: absentBlock
]

{ #category : 'private' }
IdentityDictionary >> scanFor: aKey [

	<primitive: 'identityDictionaryScan'>
	^ self scanFor: aKey hashedBy: #identityHash comparedBy: #==
]
