"
The version of Pharo that the built-in library follows.
"
Class {
	#name : 'SystemVersion',
	#superclass : 'Object',
	#instVars : [ 'type', 'major', 'minor', 'patch', 'suffix', 'build', 'commitHash', 'date' ],
	#package : 'Kernel'
}

{ #category : 'accessing' }
SystemVersion class >> current [
	^ [ self major: 12 minor: 0 patch: 0 ] once
]

{ #category : 'instance creation' }
SystemVersion class >> major: major minor: minor patch: patch [
	^ self new major: major; minor: minor; patch: patch
]

{ #category : 'accessing' }
SystemVersion >> major [
	^ major
]

{ #category : 'accessing' }
SystemVersion >> minor [
	^ minor
]

{ #category : 'accessing' }
SystemVersion >> version [
	^ type , self dottedMajorMinor
]

{ #category : 'accessing' }
SystemVersion >> dottedMajorMinor [
	^ self major printString , '.' , self minor printString
]

{ #category : 'accessing' }
SystemVersion >> imageVersionString [
	^ self version
]

{ #category : 'accessing' }
SystemVersion >> shortVersionString [
	^ self version
]

{ #category : 'accessing' }
SystemVersion >> majorMinor [
	^ self major printString , self minor printString
]

{ #category : 'accessing' }
SystemVersion >> type [
	^ type
]

{ #category : 'accessing' }
SystemVersion >> type: anObject [
	type := anObject
]

{ #category : 'accessing' }
SystemVersion >> major: anObject [
	major := anObject
]

{ #category : 'accessing' }
SystemVersion >> minor: anObject [
	minor := anObject
]

{ #category : 'accessing' }
SystemVersion >> patch [
	^ patch
]

{ #category : 'accessing' }
SystemVersion >> patch: anObject [
	patch := anObject
]

{ #category : 'accessing' }
SystemVersion >> suffix [
	^ suffix
]

{ #category : 'accessing' }
SystemVersion >> suffix: anObject [
	suffix := anObject
]

{ #category : 'accessing' }
SystemVersion >> build [
	^ build
]

{ #category : 'accessing' }
SystemVersion >> build: anObject [
	build := anObject
]

{ #category : 'accessing' }
SystemVersion >> commitHash [
	^ commitHash
]

{ #category : 'accessing' }
SystemVersion >> commitHash: anObject [
	commitHash := anObject
]

{ #category : 'accessing' }
SystemVersion >> date [
	^ date
]

{ #category : 'accessing' }
SystemVersion >> date: anObject [
	date := anObject
]

{ #category : 'accessing' }
SystemVersion >> dottedMajorMinorPatch [
	^ self dottedMajorMinor , '.' , patch printString
]

{ #category : 'accessing' }
SystemVersion >> majorMinorVersion [
	^ self version
]

{ #category : 'accessing' }
SystemVersion >> commitHashShort [
	^ commitHash truncateTo: 7
]

{ #category : 'accessing' }
SystemVersion >> highestUpdate [
	^ build
]

{ #category : 'initialization' }
SystemVersion >> initialize [
	type := 'Pharo'.
	suffix := commitHash := ''.
	build := 0.
	date := Date today
]

{ #category : 'printing' }
SystemVersion >> printOn: aStream [
	aStream nextPutAll: self version
]
