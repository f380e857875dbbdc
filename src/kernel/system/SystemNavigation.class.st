"
Searches through all the loaded code.
"
Class {
	#name : 'SystemNavigation',
	#superclass : 'Object',
	#package : 'Kernel'
}

{ #category : 'accessing' }
SystemNavigation class >> default [
	^ self new
]

{ #category : 'querying' }
SystemNavigation >> environment [
	^ Smalltalk globals
]

{ #category : 'querying' }
SystemNavigation >> allClasses [
	^ self environment allClasses
]

{ #category : 'querying' }
SystemNavigation >> allClassesDo: aBlock [
	self allClasses do: aBlock
]

{ #category : 'querying' }
SystemNavigation >> allClassesAndTraits [
	^ self environment allClassesAndTraits
]

{ #category : 'querying' }
SystemNavigation >> allBehaviorsDo: aBlock [
	self environment allBehaviorsDo: aBlock
]

{ #category : 'querying' }
SystemNavigation >> allMethods [
	^ self environment allMethods
]

{ #category : 'querying' }
SystemNavigation >> allMethodsSelect: aBlock [
	^ self allMethods select: aBlock
]

{ #category : 'querying' }
SystemNavigation >> allClassesImplementing: aSelector [
	^ self environment allBehaviors select: [ :each | each includesSelector: aSelector ]
]

{ #category : 'querying' }
SystemNavigation >> allImplementorsOf: aSelector [
	^ (self allClassesImplementing: aSelector) collect: [ :each | each >> aSelector ]
]

{ #category : 'querying' }
SystemNavigation >> allSendersOf: aSelector [
	^ self allMethodsSelect: [ :each | (each sourceCode includesSubstring: aSelector keywords first) and: [ each hasLiteral: aSelector ] ]
]

{ #category : 'querying' }
SystemNavigation >> allCallsOn: aSelector [
	^ self allSendersOf: aSelector
]

{ #category : 'querying' }
SystemNavigation >> allBehaviors [
	^ self environment allBehaviors
]
