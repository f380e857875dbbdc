Extension { #name : 'HashedCollection' }

{ #category : 'ston' }
HashedCollection >> stonPostReferenceResolution [
	"Find the entries new places, since resolving may have changed their hashes."

	self rehash
]
