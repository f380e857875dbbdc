"
Something that a stretch of a Text has.
"
Class {
	#name : 'TextAttribute',
	#superclass : 'Object',
	#package : 'Kernel'
}

{ #category : 'testing' }
TextAttribute >> dominates: anAttribute [
	"Answer whether this replaces anAttribute where both are given."

	^ self = anAttribute
]
