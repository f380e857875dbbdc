Extension { #name : 'Object' }

{ #category : 'copying' }
Object >> copy [
	"Answer another object like the receiver; `postCopy` decides what the two share."

	^ self shallowCopy postCopy
]

{ #category : 'copying' }
Object >> postCopy [
	"Finish a fresh copy; override this to copy what it should not share."

	^ self
]

{ #category : 'copying' }
Object >> shallowCopy [
	"Answer a copy that shares the values of all the receiver's variables."

	<primitive: 'shallowCopy'>
	^ self
]

{ #category : 'copying' }
Object >> clone [
	^ self shallowCopy
]

{ #category : 'copying' }
Object >> deepCopy [
	"Answer a copy whose variables hold deep copies too. The receiver must hold no cycle."

	| copy |
	copy := self shallowCopy.
	copy == self ifFalse: [ copy replaceReferencesUsing: [ :each | each deepCopy ] ].
	^ copy
]

{ #category : 'copying' }
Object >> veryDeepCopy [
	"Answer a deep copy that keeps the sharing and the cycles of the original."

	^ DeepCopier new copyGraphOf: self
]

{ #category : 'copying' }
Object >> veryDeepCopyWith: aDeepCopier [
	^ aDeepCopier copyOf: self
]

{ #category : 'copying' }
Object >> copyFrom: anObject [
	"Take over the variables that the argument has at the same places, under the same names."

	| theirs |
	theirs := anObject class allInstVarNames.
	self class allInstVarNames withIndexDo: [ :name :index |
		(theirs at: index ifAbsent: [ nil ]) = name ifTrue: [ self instVarAt: index put: (anObject instVarAt: index) ] ].
	self copyIndexedFrom: anObject
]

{ #category : 'copying' }
Object >> copySameFrom: anObject [
	"Take over the argument's variables of the same names."

	anObject class allInstVarNames withIndexDo: [ :name :index |
		(self class allInstVarNames includes: name) ifTrue: [ self instVarNamed: name put: (anObject instVarAt: index) ] ].
	self copyIndexedFrom: anObject
]
