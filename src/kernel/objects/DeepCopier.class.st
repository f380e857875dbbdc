"
The state of one `veryDeepCopy`: which objects have been copied already.
"
Class {
	#name : 'DeepCopier',
	#superclass : 'Object',
	#instVars : [ 'copies' ],
	#package : 'Kernel'
}

{ #category : 'copying' }
DeepCopier >> copyGraphOf: anObject [
	| result |
	copies := IdentityDictionary new.
	result := anObject veryDeepCopyWith: self.
	"A copy's identity hash differs from its original's."
	copies do: [ :each | (each isKindOf: HashedCollection) ifTrue: [ each rehash ] ].
	^ result
]

{ #category : 'copying' }
DeepCopier >> copyOf: anObject [
	| copy |
	copies at: anObject ifPresent: [ :known | ^ known ].
	copy := anObject shallowCopy.
	copy == anObject ifTrue: [ ^ copy ].
	copies at: anObject put: copy.
	^ copy replaceReferencesUsing: [ :each | each veryDeepCopyWith: self ]
]
