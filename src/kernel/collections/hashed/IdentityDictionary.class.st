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

	| slot entry |
	slot := aKey identityHash \\ array size + 1.
	[ (entry := array at: slot) == nil or: [ entry key == aKey ] ] whileFalse: [ slot := slot \\ array size + 1 ].
	^ slot
]
