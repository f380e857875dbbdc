"
What Pharo's compiler adds to the variables in a syntax tree. See TCompiledNode.
"
Trait {
	#name : 'TCompiledVariableNode',
	#package : 'Kernel'
}

{ #category : 'accessing' }
TCompiledVariableNode >> variable [
	^ self instVarNamed: #variable
]

{ #category : 'accessing' }
TCompiledVariableNode >> variable: aVariable [
	self instVarNamed: #variable put: aVariable
]

{ #category : 'accessing' }
TCompiledVariableNode >> binding [
	^ self variable
]
