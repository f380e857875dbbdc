"
A small dictionary that tells its keys apart by identity rather than equality.
"
Class {
	#name : 'SmallIdentityDictionary',
	#superclass : 'SmallDictionary',
	#package : 'Kernel'
}

{ #category : 'accessing' }
SmallIdentityDictionary >> keyAtValue: anObject ifAbsent: absentBlock [
	"Answer a key whose value is anObject itself, or the value of absentBlock."

	^ self keyAtIdentityValue: anObject ifAbsent: absentBlock
]

{ #category : 'private' }
SmallIdentityDictionary >> findIndexForKey: aKey [

	1 to: size do: [ :i | (keys at: i) == aKey ifTrue: [ ^ i ] ].
	^ 0
]
