"
The code of a block, apart from the variables that it sees. Its bytecode is not exposed.
"
Class {
	#name : 'CompiledBlock',
	#superclass : 'Object',
	#instVars : [ 'closure' ],
	#package : 'Kernel'
}

{ #category : 'accessing' }
CompiledBlock >> method [
	"Answer the method in whose text the block is."

	^ closure method
]

{ #category : 'accessing' }
CompiledBlock >> methodClass [
	^ self method methodClass
]

{ #category : 'accessing' }
CompiledBlock >> selector [
	^ self method selector
]

{ #category : 'accessing' }
CompiledBlock >> numArgs [
	^ closure numArgs
]

{ #category : 'accessing' }
CompiledBlock >> argumentNames [
	^ closure argumentNames
]

{ #category : 'accessing' }
CompiledBlock >> sourceCode [
	^ closure sourceCode
]

{ #category : 'accessing' }
CompiledBlock >> sourceNode [
	^ closure sourceNode
]

{ #category : 'accessing' }
CompiledBlock >> ast [
	^ self sourceNode
]

{ #category : 'testing' }
CompiledBlock >> isCompiledBlock [
	^ true
]

{ #category : 'testing' }
CompiledBlock >> hasMethodReturn [
	^ closure hasNonLocalReturn
]

{ #category : 'comparing' }
CompiledBlock >> = other [
	^ self class == other class and: [ self site = other site ]
]

{ #category : 'comparing' }
CompiledBlock >> hash [
	^ self site hash
]

{ #category : 'private' }
CompiledBlock >> site [
	^ closure site
]

{ #category : 'private' }
CompiledBlock >> setClosure: aBlock [
	closure := aBlock
]
