"
A class's name, or a name defined with `Smalltalk at:put:`.
"
Class {
	#name : 'GlobalVariable',
	#superclass : 'LiteralVariable',
	#package : 'Kernel'
}

{ #category : 'accessing' }
GlobalVariable >> scope [
	^ Smalltalk globals
]

{ #category : 'testing' }
GlobalVariable >> isGlobalVariable [
	^ true
]

{ #category : 'testing' }
GlobalVariable >> isGlobalClassNameBinding [
	^ self value isClassOrTrait and: [ self value name == name ]
]

{ #category : 'visiting' }
GlobalVariable >> acceptVisitor: aVisitor node: aNode [
	^ aVisitor visitGlobalNode: aNode
]
