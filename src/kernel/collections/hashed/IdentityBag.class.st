"
A bag that tells its elements apart by identity rather than equality.
"
Class {
	#name : 'IdentityBag',
	#superclass : 'Bag',
	#package : 'Kernel'
}

{ #category : 'instance creation' }
IdentityBag class >> contentsClass [
	"Answer the kind of dictionary that holds the counts."

	^ IdentityDictionary
]

{ #category : 'converting' }
IdentityBag >> asSet [
	"Answer an IdentitySet of the distinct elements."

	^ contents keys asIdentitySet
]
