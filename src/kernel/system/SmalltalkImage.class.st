"
The class of Smalltalk: the globals, and what is left of an image's services without one.
"
Class {
	#name : 'SmalltalkImage',
	#superclass : 'Object',
	#instVars : [ 'globals' ],
	#classVars : [ 'Current' ],
	#package : 'Kernel'
}

{ #category : 'accessing' }
SmalltalkImage class >> current [
	^ Current ifNil: [ Current := self new ]
]

{ #category : 'globals' }
SmalltalkImage >> globals [
	"Answer the classes and other globals, by name."

	^ globals ifNil: [ globals := SystemEnvironment new ]
]

{ #category : 'globals' }
SmalltalkImage >> environment [
	^ self globals
]

{ #category : 'globals' }
SmalltalkImage >> at: aSymbol [
	"Answer the class or global of that name."
	"(Smalltalk at: #Object) >>> Object"

	^ self globals at: aSymbol
]

{ #category : 'globals' }
SmalltalkImage >> at: aSymbol put: anObject [
	"Define or set a global, for the rest of this run."

	^ self globals at: aSymbol put: anObject
]

{ #category : 'globals' }
SmalltalkImage >> at: aSymbol ifAbsent: aBlock [
	"Answer the class or global of that name, or the block's value."

	^ self globals at: aSymbol ifAbsent: aBlock
]

{ #category : 'globals' }
SmalltalkImage >> at: aSymbol ifAbsentPut: aBlock [
	^ self globals at: aSymbol ifAbsentPut: aBlock
]

{ #category : 'globals' }
SmalltalkImage >> at: aSymbol ifPresent: aBlock [
	^ self globals at: aSymbol ifPresent: aBlock
]

{ #category : 'globals' }
SmalltalkImage >> at: aSymbol ifPresent: presentBlock ifAbsent: absentBlock [
	^ self globals at: aSymbol ifPresent: presentBlock ifAbsent: absentBlock
]

{ #category : 'globals' }
SmalltalkImage >> includesKey: aSymbol [
	^ self globals includesKey: aSymbol
]

{ #category : 'globals' }
SmalltalkImage >> removeKey: aSymbol [
	^ self globals removeKey: aSymbol
]

{ #category : 'globals' }
SmalltalkImage >> removeKey: aSymbol ifAbsent: aBlock [
	^ self globals removeKey: aSymbol ifAbsent: aBlock
]

{ #category : 'globals' }
SmalltalkImage >> bindingOf: aSymbol [
	^ self globals bindingOf: aSymbol
]

{ #category : 'classes' }
SmalltalkImage >> classNamed: aString [
	"Answer the class of that name, or nil."

	^ self globals classNamed: aString
]

{ #category : 'classes' }
SmalltalkImage >> classOrTraitNamed: aString [
	^ self globals classNamed: aString
]

{ #category : 'classes' }
SmalltalkImage >> hasClassNamed: aString [
	^ self globals hasClassNamed: aString
]

{ #category : 'classes' }
SmalltalkImage >> classNames [
	^ self globals classNames
]

{ #category : 'classes' }
SmalltalkImage >> allClasses [
	^ self globals allClasses
]

{ #category : 'classes' }
SmalltalkImage >> allClassesDo: aBlock [
	self allClasses do: aBlock
]

{ #category : 'classes' }
SmalltalkImage >> allTraits [
	^ self globals allTraits
]

{ #category : 'classes' }
SmalltalkImage >> allClassesAndTraits [
	^ self globals allClassesAndTraits
]

{ #category : 'classes' }
SmalltalkImage >> removeClassNamed: aString [
	self globals removeClassNamed: aString
]

{ #category : 'classes' }
SmalltalkImage >> organization [
	^ PackageOrganizer default
]

{ #category : 'classes' }
SmalltalkImage >> packages [
	^ self organization packages
]

{ #category : 'classes' }
SmalltalkImage >> allClassesAndTraitsDo: aBlock [
	self allClassesAndTraits do: aBlock
]

{ #category : 'compiling' }
SmalltalkImage >> compiler [
	"Answer a new compiler."
	"(Smalltalk compiler evaluate: '3 + 4') >>> 7"

	^ self compilerClass new
]

{ #category : 'compiling' }
SmalltalkImage >> compilerClass [
	^ OpalCompiler
]

{ #category : 'system' }
SmalltalkImage >> image [
	^ self
]

{ #category : 'system' }
SmalltalkImage >> os [
	^ OSPlatform current
]

{ #category : 'system' }
SmalltalkImage >> platform [
	^ self os
]

{ #category : 'system' }
SmalltalkImage >> vm [
	^ VirtualMachine new
]

{ #category : 'system' }
SmalltalkImage >> wordSize [
	^ 8
]

{ #category : 'system' }
SmalltalkImage >> version [
	^ SystemVersion current version
]

{ #category : 'system' }
SmalltalkImage >> isHeadless [
	^ true
]

{ #category : 'system' }
SmalltalkImage >> isInteractive [
	^ false
]

{ #category : 'system' }
SmalltalkImage >> isInteractiveGraphic [
	^ false
]

{ #category : 'system' }
SmalltalkImage >> arguments [
	^ #()
]

{ #category : 'system' }
SmalltalkImage >> session [
	"Answer an object that stays the same for a whole run."

	^ self
]

{ #category : 'system' }
SmalltalkImage >> garbageCollect [
	"Free the objects that nothing refers to, and drop them from weak collections."

	WeakTables releaseDuring: [ self collectFully ]
]

{ #category : 'system' }
SmalltalkImage >> garbageCollectMost [
	^ self garbageCollect
]

{ #category : 'system' }
SmalltalkImage >> exit: status [
	"End the run, with an error unless the status is 0."

	(Exit status: status) signal: 'status ' , status printString
]

{ #category : 'system' }
SmalltalkImage >> exitSuccess [
	self exit: 0
]

{ #category : 'system' }
SmalltalkImage >> exitFailure [
	self exit: 1
]

{ #category : 'system' }
SmalltalkImage >> imageDirectory [
	^ FileLocator imageDirectory resolve
]

{ #category : 'system' }
SmalltalkImage >> platformName [
	^ self os name
]

{ #category : 'system' }
SmalltalkImage >> at: aSymbol ifPresent: presentBlock ifAbsentPut: absentBlock [
	^ self at: aSymbol ifPresent: presentBlock ifAbsent: [ self at: aSymbol put: absentBlock value ]
]

{ #category : 'system' }
SmalltalkImage >> isLittleEndian [
	^ true
]

{ #category : 'system' }
SmalltalkImage >> isBigEndian [
	^ false
]

{ #category : 'system' }
SmalltalkImage >> endianness [
	^ #little
]

{ #category : 'system' }
SmalltalkImage >> is64bit [
	^ true
]

{ #category : 'system' }
SmalltalkImage >> is32bit [
	^ false
]

{ #category : 'system' }
SmalltalkImage >> removeFromStartUpList: aClass [
	SessionManager default unregisterClassNamed: aClass name
]

{ #category : 'system' }
SmalltalkImage >> removeFromShutDownList: aClass [
	SessionManager default unregisterClassNamed: aClass name
]

{ #category : 'system' }
SmalltalkImage >> addToStartUpList: aClass [
	"Accept the registration. A run never restarts, so the class is never called."

	SessionManager default registerUserClassNamed: aClass name
]

{ #category : 'system' }
SmalltalkImage >> addToShutDownList: aClass [
	self addToStartUpList: aClass
]

{ #category : 'printing' }
SmalltalkImage >> printOn: aStream [
	aStream nextPutAll: 'Smalltalk'
]

{ #category : 'printing' }
SmalltalkImage >> isSelfEvaluating [
	^ true
]

{ #category : 'copying' }
SmalltalkImage >> shallowCopy [
	^ self
]

{ #category : 'accessing' }
SmalltalkImage >> imageFile [
	^ FileLocator image resolve
]

{ #category : 'accessing' }
SmalltalkImage >> imagePath [
	^ self imageFile fullName
]

{ #category : 'accessing' }
SmalltalkImage >> imageName [
	^ self imagePath
]

{ #category : 'accessing' }
SmalltalkImage >> shortImageName [
	^ self imageFile basename
]

{ #category : 'accessing' }
SmalltalkImage >> specialObjectsArray [
	"Serializers ask whether an array is this one. The evaluator keeps nothing in it."

	^ [ Array new ] once
]

{ #category : 'private' }
SmalltalkImage >> collectFully [

	<primitive: 'collectGarbage'>
	^ self primitiveFailed
]
