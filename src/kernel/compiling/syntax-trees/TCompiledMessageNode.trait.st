"
What Pharo's compiler adds to the messages in a syntax tree. See TCompiledNode.
"
Trait {
	#name : 'TCompiledMessageNode',
	#package : 'Kernel'
}

{ #category : 'testing' }
TCompiledMessageNode >> isInlineIf [
	^ self sendsWithBlocksOneOf: #( ifTrue: ifFalse: ifTrue:ifFalse: ifFalse:ifTrue: )
]

{ #category : 'testing' }
TCompiledMessageNode >> isInlineIfNil [
	^ self sendsWithBlocksOneOf: #( ifNil: ifNotNil: ifNil:ifNotNil: ifNotNil:ifNil: )
]

{ #category : 'testing' }
TCompiledMessageNode >> isInlineAndOr [
	^ self sendsWithBlocksOneOf: #( and: or: )
]

{ #category : 'requirements' }
TCompiledMessageNode >> selector [
	^ self explicitRequirement
]

{ #category : 'requirements' }
TCompiledMessageNode >> arguments [
	^ self explicitRequirement
]

{ #category : 'requirements' }
TCompiledMessageNode >> isCascaded [
	^ self explicitRequirement
]

{ #category : 'private' }
TCompiledMessageNode >> sendsWithBlocksOneOf: selectors [
	^ (selectors includes: self selector) and: [ self isCascaded not and: [ self arguments allSatisfy: [ :each | each isBlock ] ] ]
]
