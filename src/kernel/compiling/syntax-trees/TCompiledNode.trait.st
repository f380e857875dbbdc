"
What Pharo's compiler adds to the syntax trees of AST-Core. Where that is loaded, its nodes take me on when they first need me.
"
Trait {
	#name : 'TCompiledNode',
	#package : 'Kernel'
}

{ #category : 'accessing' }
TCompiledNode >> compiledMethod [
	^ self propertyAt: #compiledMethod ifAbsent: [ nil ]
]

{ #category : 'accessing' }
TCompiledNode >> compiledMethod: aCompiledMethod [
	self propertyAt: #compiledMethod put: aCompiledMethod.
	self methodClass: aCompiledMethod methodClass
]

{ #category : 'accessing' }
TCompiledNode >> methodClass [
	^ (self methodNode ifNil: [ ^ nil ]) propertyAt: #methodClass ifAbsent: [ nil ]
]

{ #category : 'accessing' }
TCompiledNode >> methodClass: aClass [
	self propertyAt: #methodClass put: aClass
]

{ #category : 'analysing' }
TCompiledNode >> doSemanticAnalysis [
	self doSemanticAnalysisIn: (self methodClass ifNil: [ UndefinedObject ])
]

{ #category : 'analysing' }
TCompiledNode >> doSemanticAnalysisIn: aClass [
	self methodNode ifNotNil: [ :node | node methodClass: aClass ].
	aClass compiler bindVariablesIn: self
]

{ #category : 'requirements' }
TCompiledNode >> methodNode [
	^ self explicitRequirement
]

{ #category : 'requirements' }
TCompiledNode >> propertyAt: key ifAbsent: aBlock [
	^ self explicitRequirement
]

{ #category : 'requirements' }
TCompiledNode >> propertyAt: key put: anObject [
	^ self explicitRequirement
]
