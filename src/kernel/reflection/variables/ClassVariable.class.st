"
A variable that a class shares with its subclasses and all their instances.
"
Class {
	#name : 'ClassVariable',
	#superclass : 'LiteralVariable',
	#instVars : [ 'owningClass' ],
	#package : 'Kernel'
}

{ #category : 'accessing' }
ClassVariable >> scope [
	^ owningClass classPool
]

{ #category : 'accessing' }
ClassVariable >> owningClass [
	^ owningClass
]

{ #category : 'accessing' }
ClassVariable >> owningClass: anObject [
	owningClass := anObject
]

{ #category : 'accessing' }
ClassVariable >> definingClass [
	^ owningClass
]

{ #category : 'accessing' }
ClassVariable >> needsFullDefinition [
	^ self class ~~ ClassVariable
]

{ #category : 'accessing' }
ClassVariable >> = other [
	^ super = other and: [ owningClass == other owningClass ]
]

{ #category : 'accessing' }
ClassVariable >> hash [
	^ name hash
]

{ #category : 'testing' }
ClassVariable >> isClassVariable [
	^ true
]

{ #category : 'testing' }
ClassVariable >> isPoolVariable [
	^ owningClass isPool
]

{ #category : 'visiting' }
ClassVariable >> acceptVisitor: aVisitor node: aNode [
	^ aVisitor visitClassVariableNode: aNode
]

{ #category : 'converting' }
ClassVariable >> asClassVariable [
	^ self
]

{ #category : 'printing' }
ClassVariable >> printOn: aStream [
	self needsFullDefinition ifTrue: [ aStream print: name; nextPutAll: ' => '; print: self class ] ifFalse: [ super printOn: aStream ]
]

{ #category : 'installing' }
ClassVariable >> installingIn: aClass [
	"A special variable may set itself up here."
]

{ #category : 'private' }
ClassVariable >> attachTo: aClass [
	owningClass := aClass.
	self installingIn: aClass
]

{ #category : 'private' }
ClassVariable >> readFor: anObject [
	^ self read
]

{ #category : 'private' }
ClassVariable >> write: aValue for: anObject [
	self write: aValue
]
