"
Makes throw-away classes for a test; `cleanUp` removes them again.
"
Class {
	#name : 'ClassFactoryForTestCase',
	#superclass : 'Object',
	#instVars : [ 'createdBehaviors' ],
	#classVars : [ 'Count' ],
	#package : 'Kernel'
}

{ #category : 'instance creation' }
ClassFactoryForTestCase class >> environment: anEnvironment [
	"A run has one environment, so its classes go there."

	^ self new
]

{ #category : 'initialization' }
ClassFactoryForTestCase >> initialize [
	createdBehaviors := OrderedCollection new
]

{ #category : 'creating' }
ClassFactoryForTestCase >> newClass [
	^ self make: [ :builder | ]
]

{ #category : 'creating' }
ClassFactoryForTestCase >> silentlyNewClass [
	^ self newClass
]

{ #category : 'creating' }
ClassFactoryForTestCase >> newTrait [
	^ self make: [ :builder | builder beTrait ]
]

{ #category : 'creating' }
ClassFactoryForTestCase >> newAnonymousClass [
	^ Object newAnonymousSubclass
]

{ #category : 'creating' }
ClassFactoryForTestCase >> make: aBlock [
	"Answer a new class, after the block has configured its ClassBuilder."

	^ createdBehaviors add: (ClassBuilder make: [ :builder |
		builder name: self newBehaviorName; package: self packageName.
		aBlock value: builder ])
]

{ #category : 'creating' }
ClassFactoryForTestCase >> silentlyMake: aBlock [
	^ self make: aBlock
]

{ #category : 'creating' }
ClassFactoryForTestCase >> newSubclassOf: aClass instanceVariableNames: instanceNames classVariableNames: sharedNames [
	^ self make: [ :builder | builder superclass: aClass; slotsFromString: instanceNames; sharedVariablesFromString: sharedNames ]
]

{ #category : 'creating' }
ClassFactoryForTestCase >> silentlyCompile: source in: aClass [
	^ aClass compile: source
]

{ #category : 'creating' }
ClassFactoryForTestCase >> silentlyCompile: source in: aClass protocol: aString [
	^ aClass compile: source classified: aString
]

{ #category : 'creating' }
ClassFactoryForTestCase >> silentlyDo: aBlock [
	^ aBlock value
]

{ #category : 'creating' }
ClassFactoryForTestCase >> cleanUp [
	[ createdBehaviors isEmpty ] whileFalse: [ createdBehaviors removeLast removeFromSystem ].
	self organization removePackage: self packageName
]

{ #category : 'creating' }
ClassFactoryForTestCase >> silentlyNewTrait [
	^ self newTrait
]

{ #category : 'creating' }
ClassFactoryForTestCase >> silentlyNewSubclassOf: aClass instanceVariableNames: instanceNames classVariableNames: sharedNames [
	^ self newSubclassOf: aClass instanceVariableNames: instanceNames classVariableNames: sharedNames
]

{ #category : 'creating' }
ClassFactoryForTestCase >> update: aClass to: aBlock [
	^ ClassBuilder update: aClass to: aBlock
]

{ #category : 'creating' }
ClassFactoryForTestCase >> silentlyRename: aClass to: aString [
	aClass setName: aString
]

{ #category : 'creating' }
ClassFactoryForTestCase >> registerBehavior: aClass [
	^ createdBehaviors add: aClass
]

{ #category : 'creating' }
ClassFactoryForTestCase >> delete: aClass [
	(createdBehaviors remove: aClass ifAbsent: [ aClass ]) removeFromSystem
]

{ #category : 'creating' }
ClassFactoryForTestCase >> silentlyCompile: source in: aClass storingSource: aBoolean [
	^ aClass compile: source
]

{ #category : 'accessing' }
ClassFactoryForTestCase >> createdBehaviors [
	^ createdBehaviors
]

{ #category : 'accessing' }
ClassFactoryForTestCase >> createdClasses [
	^ createdBehaviors reject: [ :each | each isTrait ]
]

{ #category : 'accessing' }
ClassFactoryForTestCase >> createdClassNames [
	^ self createdClasses collect: [ :each | each name ]
]

{ #category : 'accessing' }
ClassFactoryForTestCase >> environment [
	^ Smalltalk globals
]

{ #category : 'accessing' }
ClassFactoryForTestCase >> packageName [
	^ #'CategoryForTestToBeDeleted-Default'
]

{ #category : 'accessing' }
ClassFactoryForTestCase >> newBehaviorName [
	Count := (Count ifNil: [ 0 ]) + 1.
	^ ('ClassForTestToBeDeleted' , Count printString) asSymbol
]

{ #category : 'accessing' }
ClassFactoryForTestCase >> environment: anEnvironment [
	"A run has one environment."
]

{ #category : 'accessing' }
ClassFactoryForTestCase >> organization [
	^ PackageOrganizer default
]

{ #category : 'accessing' }
ClassFactoryForTestCase >> defaultSuperclass [
	^ Object
]

{ #category : 'accessing' }
ClassFactoryForTestCase >> createdTraits [
	^ createdBehaviors select: [ :each | each isTrait ]
]

{ #category : 'accessing' }
ClassFactoryForTestCase >> createdTraitNames [
	^ self createdTraits collect: [ :each | each name ]
]

{ #category : 'accessing' }
ClassFactoryForTestCase >> createdBehaviorNames [
	^ createdBehaviors collect: [ :each | each name ]
]
