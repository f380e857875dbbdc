"
An ordered dictionary that tells its keys apart by identity rather than equality.
"
Class {
	#name : 'OrderedIdentityDictionary',
	#superclass : 'OrderedDictionary',
	#package : 'Kernel'
}

{ #category : 'accessing' }
OrderedIdentityDictionary >> keyAtValue: anObject ifAbsent: absentBlock [
	"Answer a key whose value is anObject itself, or the value of absentBlock."

	^ self keyAtIdentityValue: anObject ifAbsent: absentBlock
]

{ #category : 'private' }
OrderedIdentityDictionary >> dictionaryClass [

	^ IdentityDictionary
]

{ #category : 'private' }
OrderedIdentityDictionary >> orderedKeysIndexOf: aKey [

	^ orderedKeys identityIndexOf: aKey
]
