"
The classes and other globals by name, as `Smalltalk globals` answers them.
"
Class {
	#name : 'SystemEnvironment',
	#superclass : 'SystemDictionary',
	#package : 'Kernel'
}

{ #category : 'accessing' }
SystemEnvironment >> keys [
	<primitive: 'globalNames'>
	^ self primitiveFailed
]

{ #category : 'accessing' }
SystemEnvironment >> at: aSymbol ifAbsent: aBlock [
	<primitive: 'globalAtIfAbsent'>
	^ aBlock value
]

{ #category : 'accessing' }
SystemEnvironment >> at: aSymbol put: anObject [
	<primitive: 'globalAtPut'>
	^ self error: 'The name of a global must be a Symbol'
]

{ #category : 'accessing' }
SystemEnvironment >> bindingOf: aString [
	^ (self includesKey: aString asSymbol) ifTrue: [ GlobalVariable named: aString ]
]

{ #category : 'accessing' }
SystemEnvironment >> associationAt: aSymbol [
	^ (self bindingOf: aSymbol) ifNil: [ KeyNotFound signalFor: aSymbol in: self ]
]

{ #category : 'accessing' }
SystemEnvironment >> environment [
	^ self
]

{ #category : 'accessing' }
SystemEnvironment >> organization [
	^ PackageOrganizer default
]

{ #category : 'accessing' }
SystemEnvironment >> at: aSymbol [
	"Answer the global of that name, or signal KeyNotFound."

	^ self at: aSymbol ifAbsent: [
		aSymbol isSymbol ifTrue: [ LateSetUp define: aSymbol ].
		super at: aSymbol ]
]

{ #category : 'classes' }
SystemEnvironment >> classNamed: aString [
	"Answer the class of that name, its metaclass if the name ends in ' class', or nil."

	(aString endsWith: ' class') ifTrue: [ ^ (self classNamed: (aString allButLast: 6)) ifNotNil: [ :class | class classSide ] ].
	^ self at: aString asSymbol ifPresent: [ :global | global isBehavior ifTrue: [ global ] ]
]

{ #category : 'classes' }
SystemEnvironment >> classOrTraitNamed: aString [
	^ self classNamed: aString
]

{ #category : 'classes' }
SystemEnvironment >> hasClassNamed: aString [
	^ (self classNamed: aString) notNil
]

{ #category : 'classes' }
SystemEnvironment >> allClassesAndTraits [
	<primitive: 'allClasses'>
	^ self primitiveFailed
]

{ #category : 'classes' }
SystemEnvironment >> allClasses [
	^ self allClassesAndTraits reject: [ :each | each isTrait ]
]

{ #category : 'classes' }
SystemEnvironment >> allClassesDo: aBlock [
	self allClasses do: aBlock
]

{ #category : 'classes' }
SystemEnvironment >> allTraits [
	^ self allClassesAndTraits select: [ :each | each isTrait ]
]

{ #category : 'classes' }
SystemEnvironment >> allBehaviors [
	^ self allClassesAndTraits flatCollect: [ :each | { each. each classSide } ]
]

{ #category : 'classes' }
SystemEnvironment >> allBehaviorsDo: aBlock [
	self allBehaviors do: aBlock
]

{ #category : 'classes' }
SystemEnvironment >> classNames [
	^ self allClasses collect: [ :each | each name ]
]

{ #category : 'classes' }
SystemEnvironment >> removeClassNamed: aString [
	(self classNamed: aString) ifNotNil: [ :class | class removeFromSystem ]
]

{ #category : 'classes' }
SystemEnvironment >> allMethods [
	^ self allBehaviors flatCollect: [ :each | each methods ]
]

{ #category : 'classes' }
SystemEnvironment >> allClassesAndTraitsDo: aBlock [
	self allClassesAndTraits do: aBlock
]

{ #category : 'classes' }
SystemEnvironment >> hasClassOrTraitNamed: aString [
	^ self hasClassNamed: aString
]

{ #category : 'classes' }
SystemEnvironment >> allTraitsDo: aBlock [
	self allTraits do: aBlock
]

{ #category : 'classes' }
SystemEnvironment >> traitNames [
	^ self allTraits collect: [ :each | each name ]
]

{ #category : 'copying' }
SystemEnvironment >> shallowCopy [
	^ self
]

{ #category : 'private' }
SystemEnvironment >> forget: aSymbol [
	| global |
	global := self at: aSymbol.
	(global isBehavior and: [ global name == aSymbol ]) ifTrue: [ global removeFromSystem ] ifFalse: [ self removeGlobal: aSymbol ]
]

{ #category : 'private' }
SystemEnvironment >> removeGlobal: aSymbol [
	<primitive: 'globalRemove'>
	^ self primitiveFailed
]
