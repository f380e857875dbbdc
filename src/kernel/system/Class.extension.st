Extension { #name : 'Class' }

{ #category : 'private - initialization' }
Class >> initializeWithRegistrants [
	"The evaluator sends this in place of `initialize` to a class that others may register themselves with."

	(self class includesLocalSelector: #initialize) ifTrue: [ self initialize ].
	self possibleRegistrants do: [ :each | each tryToInitialize ]
]

{ #category : 'private - initialization' }
Class >> tryToInitialize [
	"Nobody has asked for this class yet, so a failure waits until somebody does."

	[ self ensureInitialized ] on: Error do: [ self forgetInitialization ]
]

{ #category : 'private - initialization' }
Class >> possibleRegistrants [
	<primitive: 'classRegistrants'>
	^ #()
]

{ #category : 'private - initialization' }
Class >> ensureInitialized [
	<primitive: 'classEnsureInitialized'>
	^ self primitiveFailed
]

{ #category : 'private - initialization' }
Class >> forgetInitialization [
	<primitive: 'classForgetInitialization'>
	^ self primitiveFailed
]
