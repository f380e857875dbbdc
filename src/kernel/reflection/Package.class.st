"
The classes that name one package in their definitions, and the methods that extend other classes for it.
"
Class {
	#name : 'Package',
	#superclass : 'Object',
	#instVars : [ 'name' ],
	#package : 'Kernel'
}

{ #category : 'instance creation' }
Package class >> named: aString [
	^ PackageOrganizer default ensurePackage: aString
]

{ #category : 'accessing' }
Package >> name [
	^ name
]

{ #category : 'accessing' }
Package >> name: anObject [
	name := anObject
]

{ #category : 'accessing' }
Package >> packageName [
	^ name
]

{ #category : 'accessing' }
Package >> organizer [
	^ PackageOrganizer default
]

{ #category : 'accessing' }
Package >> definedClasses [
	"Answer the classes and traits that the package defines."

	^ Smalltalk allClassesAndTraits select: [ :each | each packageName == name ]
]

{ #category : 'accessing' }
Package >> definedClassNames [
	^ self definedClasses collect: [ :each | each name ]
]

{ #category : 'accessing' }
Package >> extensionMethods [
	^ Smalltalk globals allBehaviors flatCollect: [ :class | class localMethods select: [ :each | each isExtension and: [ each package == self ] ] ]
]

{ #category : 'accessing' }
Package >> extendedClasses [
	^ (self extensionMethods collect: [ :each | each methodClass instanceSide ] as: Set) asArray
]

{ #category : 'accessing' }
Package >> classes [
	^ self definedClasses , self extendedClasses
]

{ #category : 'accessing' }
Package >> methods [
	^ (self definedClasses flatCollect: [ :class | class localMethods , class classSide localMethods reject: [ :each | each isExtension ] ]) , self extensionMethods
]

{ #category : 'accessing' }
Package >> environment [
	^ Smalltalk globals
]

{ #category : 'accessing' }
Package >> selectors [
	^ self methods collect: [ :each | each selector ] as: Set
]

{ #category : 'accessing' }
Package >> packageManifestOrNil [
	^ self definedClasses detect: [ :each | each inheritsFrom: PackageManifest ] ifNone: [ nil ]
]

{ #category : 'accessing' }
Package >> definedMethodsForClass: aClass [
	^ (self includesClass: aClass) ifTrue: [ aClass localMethods reject: [ :each | each isExtension ] ] ifFalse: [ #() ]
]

{ #category : 'accessing' }
Package >> extensionMethodsForClass: aClass [
	^ aClass localMethods select: [ :each | each isExtension and: [ each package == self ] ]
]

{ #category : 'accessing' }
Package >> methodsForClass: aClass [
	^ (self definedMethodsForClass: aClass) , (self extensionMethodsForClass: aClass)
]

{ #category : 'accessing' }
Package >> addClass: aClass [
	aClass package: self
]

{ #category : 'testing' }
Package >> isPackage [
	^ true
]

{ #category : 'testing' }
Package >> isEmpty [
	^ self classes isEmpty
]

{ #category : 'testing' }
Package >> isTestPackage [
	^ (name endsWith: 'Tests') or: [ name includesSubstring: '-Tests-' ]
]

{ #category : 'testing' }
Package >> includesClass: aClass [
	^ aClass packageName == name
]

{ #category : 'testing' }
Package >> includesClassNamed: aString [
	^ self definedClassNames includes: aString asSymbol
]

{ #category : 'testing' }
Package >> isDeprecated [
	^ false
]

{ #category : 'testing' }
Package >> extendsClass: aClass [
	^ self extendedClasses includes: aClass instanceSide
]

{ #category : 'testing' }
Package >> includesSelector: aSelector ofClass: aClass [
	^ (self methodsForClass: aClass) anySatisfy: [ :each | each selector == aSelector ]
]

{ #category : 'testing' }
Package >> includesDefinedSelector: aSelector ofClass: aClass [
	^ (self definedMethodsForClass: aClass) anySatisfy: [ :each | each selector == aSelector ]
]

{ #category : 'testing' }
Package >> includesExtensionSelector: aSelector ofClass: aClass [
	^ (self extensionMethodsForClass: aClass) anySatisfy: [ :each | each selector == aSelector ]
]

{ #category : 'removing' }
Package >> removeFromSystem [
	self definedClasses do: [ :each | each removeFromSystem ].
	self organizer forget: self
]

{ #category : 'printing' }
Package >> printOn: aStream [
	super printOn: aStream.
	aStream nextPut: $(; nextPutAll: name; nextPut: $)
]

{ #category : 'comparing' }
Package >> <= other [
	^ name <= other name
]
