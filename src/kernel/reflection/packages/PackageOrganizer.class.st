"
The packages of the loaded code, by name.
"
Class {
	#name : 'PackageOrganizer',
	#superclass : 'Object',
	#instVars : [ 'known' ],
	#package : 'Kernel'
}

{ #category : 'accessing' }
PackageOrganizer class >> default [
	^ [ self new ] once
]

{ #category : 'initialization' }
PackageOrganizer >> initialize [
	known := IdentityDictionary new
]

{ #category : 'accessing' }
PackageOrganizer >> packageNames [
	^ ((Smalltalk allClassesAndTraits collect: [ :each | each definingPackageName ] as: Set) addAll: known keys; yourself) sorted
]

{ #category : 'accessing' }
PackageOrganizer >> packages [
	^ self packageNames collect: [ :each | self ensurePackage: each ]
]

{ #category : 'accessing' }
PackageOrganizer >> packageNamed: aString [
	^ self packageNamed: aString ifAbsent: [ KeyNotFound signalFor: aString in: self ]
]

{ #category : 'accessing' }
PackageOrganizer >> packageNamed: aString ifAbsent: aBlock [
	^ (self hasPackage: aString) ifTrue: [ self ensurePackage: aString ] ifFalse: [ aBlock value ]
]

{ #category : 'accessing' }
PackageOrganizer >> packageNamed: aString ifPresent: aBlock [
	^ (self hasPackage: aString) ifTrue: [ aBlock cull: (self ensurePackage: aString) ]
]

{ #category : 'accessing' }
PackageOrganizer >> packageOf: aClass [
	^ aClass package
]

{ #category : 'accessing' }
PackageOrganizer >> packageMatchingExtensionName: aString [
	"Answer the package with the longest name that the text starts with, whatever the case."

	| matches |
	matches := self packageNames select: [ :each | aString asLowercase , '-' beginsWith: each asLowercase , '-' ].
	^ self ensurePackage: (matches ifEmpty: [ aString ] ifNotEmpty: [ matches detectMax: [ :each | each size ] ])
]

{ #category : 'accessing' }
PackageOrganizer >> ensurePackage: aPackageOrName [
	aPackageOrName isString ifFalse: [ ^ known at: aPackageOrName name asSymbol ifAbsentPut: [ aPackageOrName ] ].
	^ known at: aPackageOrName asSymbol ifAbsentPut: [ Package new name: aPackageOrName asSymbol ]
]

{ #category : 'accessing' }
PackageOrganizer >> hasPackage: aString [
	^ self packageNames includes: aString asSymbol
]

{ #category : 'accessing' }
PackageOrganizer >> environment [
	^ Smalltalk globals
]

{ #category : 'accessing' }
PackageOrganizer >> packagesDo: aBlock [
	self packages do: aBlock
]

{ #category : 'accessing' }
PackageOrganizer >> addPackage: aPackageOrName [
	^ self ensurePackage: aPackageOrName
]

{ #category : 'accessing' }
PackageOrganizer >> undefinedPackage [
	^ self ensurePackage: #_UnpackagedPackage
]

{ #category : 'removing' }
PackageOrganizer >> removePackage: aPackageOrName [
	self packageNamed: (aPackageOrName isString ifTrue: [ aPackageOrName ] ifFalse: [ aPackageOrName name ]) ifPresent: [ :package |
		package removeFromSystem ]
]

{ #category : 'removing' }
PackageOrganizer >> forget: aPackage [
	known removeKey: aPackage name ifAbsent: [ ]
]
