"
The classes that name one package in their definitions, and the methods that extend other classes for it.
"
Class {
	#name : 'Package',
	#superclass : 'Object',
	#traits : 'TProperties',
	#classTraits : 'TProperties classTrait',
	#instVars : [ 'name', 'knownTags', 'properties' ],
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

	^ Smalltalk allClassesAndTraits select: [ :each | each definingPackageName == name ]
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

{ #category : 'accessing' }
Package >> properties [
	^ properties
]

{ #category : 'accessing' }
Package >> linesOfCode [
	^ self methods inject: 0 into: [ :sum :each | sum + each linesOfCode ]
]

{ #category : 'accessing' }
Package >> roots [
	^ self definedClasses reject: [ :each | each superclass notNil and: [ self includesClass: each superclass ] ]
]

{ #category : 'accessing' }
Package >> extensionSelectors [
	^ self extensionMethods collect: [ :each | each selector ] as: Set
]

{ #category : 'accessing' }
Package >> isUndefined [
	^ name == #_UnpackagedPackage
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
	^ aClass definingPackageName == name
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

{ #category : 'initialization' }
Package >> initialize [
	knownTags := IdentityDictionary new.
	properties := IdentityDictionary new
]

{ #category : 'tags' }
Package >> ensureTag: aString [
	^ knownTags at: aString asSymbol ifAbsentPut: [ PackageTag package: self name: aString asSymbol ]
]

{ #category : 'tags' }
Package >> tags [
	self definedClasses do: [ :each | self ensureTag: each packageTagName ].
	^ knownTags values asSet
]

{ #category : 'tags' }
Package >> tagNames [
	^ self tags collect: [ :each | each name ]
]

{ #category : 'tags' }
Package >> hasTag: aString [
	^ self tagNames includes: aString asSymbol
]

{ #category : 'tags' }
Package >> tagNamed: aString [
	^ self tags detect: [ :each | each name = aString ]
]

{ #category : 'tags' }
Package >> classesTaggedWith: aString [
	^ self definedClasses select: [ :each | each packageTagName = aString ]
]
