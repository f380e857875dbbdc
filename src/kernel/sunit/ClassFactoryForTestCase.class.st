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
	[ createdBehaviors isEmpty ] whileFalse: [ createdBehaviors removeLast removeFromSystem ]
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
