"
Stands in for a method's syntax tree where Pharo's AST-Core is not loaded, and answers what needs no nodes.
"
Class {
	#name : 'MethodSummary',
	#superclass : 'Object',
	#instVars : [ 'method' ],
	#package : 'Kernel'
}

{ #category : 'instance creation' }
MethodSummary class >> of: aCompiledMethod [
	^ self new setMethod: aCompiledMethod
]

{ #category : 'accessing' }
MethodSummary >> compiledMethod [
	^ method
]

{ #category : 'accessing' }
MethodSummary >> methodClass [
	^ method methodClass
]

{ #category : 'accessing' }
MethodSummary >> selector [
	^ method selector
]

{ #category : 'accessing' }
MethodSummary >> argumentNames [
	^ method argumentNames
]

{ #category : 'accessing' }
MethodSummary >> source [
	^ method sourceCode
]

{ #category : 'accessing' }
MethodSummary >> sourceCode [
	^ method sourceCode
]

{ #category : 'accessing' }
MethodSummary >> sentMessages [
	"Answer the selectors that the method sends."

	^ method messages
]

{ #category : 'error handling' }
MethodSummary >> doesNotUnderstand: aMessage [
	^ self error: aMessage selector printString , ' needs a full syntax tree. ' , (MissingFeature adviceForGlobal: #RBMethodNode)
]

{ #category : 'private' }
MethodSummary >> setMethod: aCompiledMethod [
	method := aCompiledMethod
]
