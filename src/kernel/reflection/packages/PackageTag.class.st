"
A group of classes within a package.
"
Class {
	#name : 'PackageTag',
	#superclass : 'Object',
	#instVars : [ 'name', 'package' ],
	#package : 'Kernel'
}

{ #category : 'instance creation' }
PackageTag class >> package: aPackage name: aSymbol [
	^ self new setPackage: aPackage name: aSymbol
]

{ #category : 'accessing' }
PackageTag class >> rootTagName [
	^ #Uncategorized
]

{ #category : 'accessing' }
PackageTag >> name [
	^ name
]

{ #category : 'accessing' }
PackageTag >> package [
	^ package
]

{ #category : 'accessing' }
PackageTag >> packageName [
	^ package name
]

{ #category : 'accessing' }
PackageTag >> categoryName [
	^ self isRoot ifTrue: [ package name ] ifFalse: [ (package name , '-' , name) asSymbol ]
]

{ #category : 'accessing' }
PackageTag >> classes [
	^ package definedClasses select: [ :each | each packageTagName == name ]
]

{ #category : 'accessing' }
PackageTag >> classNames [
	^ self classes collect: [ :each | each name ]
]

{ #category : 'changing' }
PackageTag >> addClass: aClass [
	ClassBuilder update: aClass to: [ :builder | builder package: package; tag: name ]
]

{ #category : 'testing' }
PackageTag >> isRoot [
	^ name == self class rootTagName
]

{ #category : 'testing' }
PackageTag >> isEmpty [
	^ self classes isEmpty
]

{ #category : 'testing' }
PackageTag >> includesClass: aClass [
	^ aClass packageTag == self
]

{ #category : 'printing' }
PackageTag >> printOn: aStream [
	super printOn: aStream.
	aStream nextPut: $(; nextPutAll: name; nextPut: $)
]

{ #category : 'private' }
PackageTag >> setPackage: aPackage name: aSymbol [
	package := aPackage.
	name := aSymbol
]
