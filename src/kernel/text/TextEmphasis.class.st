"
Bold, italic, underlined or struck-out text.
"
Class {
	#name : 'TextEmphasis',
	#superclass : 'TextAttribute',
	#instVars : [ 'emphasisCode' ],
	#package : 'Kernel'
}

{ #category : 'instance creation' }
TextEmphasis class >> bold [
	"Answer the attribute for bold text."

	^ self new emphasisCode: 1
]

{ #category : 'instance creation' }
TextEmphasis class >> italic [
	"Answer the attribute for italic text."

	^ self new emphasisCode: 2
]

{ #category : 'instance creation' }
TextEmphasis class >> narrow [
	"Answer the attribute for narrow text."

	^ self new emphasisCode: 8
]

{ #category : 'instance creation' }
TextEmphasis class >> normal [
	"Answer the attribute that ends all emphasis."

	^ self new emphasisCode: 0
]

{ #category : 'instance creation' }
TextEmphasis class >> struckOut [
	"Answer the attribute for struck-out text."

	^ self new emphasisCode: 16
]

{ #category : 'instance creation' }
TextEmphasis class >> underlined [
	"Answer the attribute for underlined text."

	^ self new emphasisCode: 4
]

{ #category : 'accessing' }
TextEmphasis >> emphasisCode [
	"Answer the bit that stands for this emphasis."

	^ emphasisCode
]

{ #category : 'accessing' }
TextEmphasis >> emphasisCode: anInteger [
	"Set the bit that stands for this emphasis."

	emphasisCode := anInteger
]

{ #category : 'testing' }
TextEmphasis >> dominates: anAttribute [
	"Answer whether anAttribute is the same emphasis, or any if this is normal."

	^ self = anAttribute or: [ emphasisCode = 0 and: [ self class == anAttribute class ] ]
]

{ #category : 'comparing' }
TextEmphasis >> = anObject [
	"Answer whether anObject is the same emphasis."

	^ self class == anObject class and: [ emphasisCode = anObject emphasisCode ]
]

{ #category : 'comparing' }
TextEmphasis >> hash [
	"Answer a hash of the emphasis."

	^ emphasisCode hash
]
