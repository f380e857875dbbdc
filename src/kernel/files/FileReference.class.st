"
A path in a file system, whether or not something is there.
"
Class {
	#name : 'FileReference',
	#superclass : 'AbstractFileReference',
	#instVars : [ 'filesystem' ],
	#package : 'Kernel'
}

{ #category : 'instance creation' }
FileReference class >> fileSystem: aFileSystem path: aPath [
	^ self basicNew setFileSystem: aFileSystem path: aPath
]

{ #category : 'instance creation' }
FileReference class >> / aString [
	^ FileSystem / aString
]

{ #category : 'instance creation' }
FileReference class >> newTempFilePrefix: prefix suffix: suffix [
	"Answer an unused name among the temporary files, which are in memory."

	^ FileLocator temp / (prefix , UUID new asString , suffix)
]

{ #category : 'accessing' }
FileReference >> fileSystem [
	^ filesystem
]

{ #category : 'accessing' }
FileReference >> absolutePath [
	^ filesystem resolve: path
]

{ #category : 'navigating' }
FileReference >> withPath: aPath [
	^ self class fileSystem: filesystem path: aPath
]

{ #category : 'navigating' }
FileReference >> resolve [
	^ self
]

{ #category : 'testing' }
FileReference >> isAbsolute [
	^ path isAbsolute
]

{ #category : 'comparing' }
FileReference >> = other [
	^ self class == other class and: [ filesystem = other fileSystem and: [ self absolutePath = other absolutePath ] ]
]

{ #category : 'comparing' }
FileReference >> hash [
	^ self absolutePath hash
]

{ #category : 'converting' }
FileReference >> asFileReference [
	^ self
]

{ #category : 'converting' }
FileReference >> asAbsolute [
	^ self isAbsolute ifTrue: [ self ] ifFalse: [ self withPath: self absolutePath ]
]

{ #category : 'converting' }
FileReference >> asPath [
	^ path
]

{ #category : 'printing' }
FileReference >> printOn: aStream [
	aStream nextPutAll: filesystem store label; nextPutAll: path pathString
]

{ #category : 'writing' }
FileReference >> moveTo: aReference [
	| target |
	target := super moveTo: aReference.
	self setFileSystem: target fileSystem path: target path
]

{ #category : 'private' }
FileReference >> setFileSystem: aFileSystem path: aPath [
	filesystem := aFileSystem.
	path := aPath
]
