Extension { #name : 'Object' }

{ #category : 'converting' }
Object >> asStringOrText [
	"Answer the receiver as a string, unless it is a text."

	^ self asString
]

{ #category : 'converting' }
Object >> asText [
	"Answer a text of the receiver's asString, without attributes."

	^ Text fromString: self asString
]
