"
The nine bits that say who may read, write and execute a file.
"
Class {
	#name : 'FileSystemPermission',
	#superclass : 'Magnitude',
	#instVars : [ 'posixPermission' ],
	#package : 'Kernel'
}

{ #category : 'instance creation' }
FileSystemPermission class >> posixPermissions: anInteger [
	^ self new setBits: anInteger
]

{ #category : 'instance creation' }
FileSystemPermission class >> default [
	^ self posixPermissions: 8r777
]

{ #category : 'accessing' }
FileSystemPermission >> posixPermission [
	^ posixPermission
]

{ #category : 'testing' }
FileSystemPermission >> isReadable [
	^ posixPermission anyMask: 8r400
]

{ #category : 'testing' }
FileSystemPermission >> isWritable [
	^ posixPermission anyMask: 8r200
]

{ #category : 'comparing' }
FileSystemPermission >> = other [
	^ self class == other class and: [ posixPermission = other posixPermission ]
]

{ #category : 'comparing' }
FileSystemPermission >> < other [
	^ posixPermission < other posixPermission
]

{ #category : 'comparing' }
FileSystemPermission >> hash [
	^ posixPermission hash
]

{ #category : 'printing' }
FileSystemPermission >> printOn: aStream [
	'rwxrwxrwx' withIndexDo: [ :letter :index |
		aStream nextPut: ((posixPermission bitAt: 10 - index) = 1 ifTrue: [ letter ] ifFalse: [ $- ]) ]
]

{ #category : 'private' }
FileSystemPermission >> setBits: anInteger [
	posixPermission := anInteger
]
