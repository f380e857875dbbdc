"
A variable, as an object that can read and write it.
"
Class {
	#name : 'Variable',
	#superclass : 'Object',
	#traits : 'TProperties',
	#classTraits : 'TProperties classTrait',
	#instVars : [ 'name', 'definingNode', 'properties' ],
	#package : 'Kernel'
}

{ #category : 'instance creation' }
Variable class >> named: aSymbol [
	^ self new name: aSymbol asSymbol
]

{ #category : 'accessing' }
Variable >> name [
	^ name
]

{ #category : 'accessing' }
Variable >> name: aSymbol [
	name := aSymbol
]

{ #category : 'accessing' }
Variable >> definitionString [
	^ self needsFullDefinition ifTrue: [ self printString ] ifFalse: [ name printString ]
]

{ #category : 'accessing' }
Variable >> definingNode [
	"Answer the node that declares an argument or a temporary of a parsed method, and else nil."

	^ definingNode
]

{ #category : 'accessing' }
Variable >> definingNode: aNode [
	definingNode := aNode
]

{ #category : 'accessing' }
Variable >> properties [
	^ properties ifNil: [ properties := IdentityDictionary new ]
]

{ #category : 'accessing' }
Variable >> owningClass [
	^ nil
]

{ #category : 'accessing' }
Variable >> hasSameDefinitionAs: other [
	^ self definitionString = other definitionString
]

{ #category : 'comparing' }
Variable >> = other [
	^ self class == other class and: [ name == other name ]
]

{ #category : 'comparing' }
Variable >> hash [
	^ name hash
]

{ #category : 'testing' }
Variable >> isInstanceVariable [
	^ false
]

{ #category : 'testing' }
Variable >> isClassVariable [
	^ false
]

{ #category : 'testing' }
Variable >> isGlobalVariable [
	^ false
]

{ #category : 'testing' }
Variable >> isArgumentVariable [
	^ false
]

{ #category : 'testing' }
Variable >> isTempVariable [
	^ false
]

{ #category : 'testing' }
Variable >> isLocalVariable [
	^ false
]

{ #category : 'testing' }
Variable >> isLiteralVariable [
	^ false
]

{ #category : 'testing' }
Variable >> isPoolVariable [
	^ false
]

{ #category : 'testing' }
Variable >> isPseudoVariable [
	^ false
]

{ #category : 'testing' }
Variable >> isSelfVariable [
	^ false
]

{ #category : 'testing' }
Variable >> isSuperVariable [
	^ false
]

{ #category : 'testing' }
Variable >> isSelfOrSuperVariable [
	^ self isSelfVariable or: [ self isSuperVariable ]
]

{ #category : 'testing' }
Variable >> isThisContextVariable [
	^ false
]

{ #category : 'testing' }
Variable >> isThisProcessVariable [
	^ false
]

{ #category : 'testing' }
Variable >> isUndeclaredVariable [
	^ false
]

{ #category : 'testing' }
Variable >> isWorkspaceVariable [
	^ false
]

{ #category : 'testing' }
Variable >> isInvalidVariable [
	^ false
]

{ #category : 'testing' }
Variable >> isWritable [
	^ true
]

{ #category : 'testing' }
Variable >> needsFullDefinition [
	^ false
]

{ #category : 'printing' }
Variable >> printOn: aStream [
	aStream print: name; nextPutAll: ' => '; print: self class
]

{ #category : 'visiting' }
Variable >> acceptVisitor: aVisitor node: aNode [
	"Visit a node of Pharo's AST-Core that stands for this variable."

	^ aVisitor visitVariableNode: aNode
]
