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
