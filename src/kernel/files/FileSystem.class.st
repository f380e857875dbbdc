"
A tree of files: the disk, which a run can only read, or one in memory.
"
Class {
	#name : 'FileSystem',
	#superclass : 'Object',
	#instVars : [ 'store' ],
	#classVars : [ 'Disk' ],
	#package : 'Kernel'
}

{ #category : 'instance creation' }
FileSystem class >> disk [
	"Answer the real files. Only those inside the workspace are visible."

	^ Disk ifNil: [ Disk := self store: DiskStore activeClass new ]
]

{ #category : 'instance creation' }
FileSystem class >> memory [
	"Answer a new, empty file system that can be written to."
	"((FileSystem memory / 'a.txt') writeStreamDo: [ :out | out << 'hi' ]; contents) >>> 'hi'"

	^ self store: MemoryStore new
]

{ #category : 'instance creation' }
FileSystem class >> store: aStore [
	^ self new store: aStore
]

{ #category : 'instance creation' }
FileSystem class >> root [
	^ self disk root
]

{ #category : 'instance creation' }
FileSystem class >> workingDirectory [
	^ self disk workingDirectory
]

{ #category : 'instance creation' }
FileSystem class >> / aString [
	^ self disk / aString
]

{ #category : 'instance creation' }
FileSystem class >> * aString [
	^ self disk * aString
]

{ #category : 'accessing' }
FileSystem class >> currentMemoryFileSystem [
	^ [ self memory ] once
]

{ #category : 'accessing' }
FileSystem >> store [
	^ store
]

{ #category : 'accessing' }
FileSystem >> store: anObject [
	store := anObject
]

{ #category : 'accessing' }
FileSystem >> delimiter [
	^ $/
]

{ #category : 'accessing' }
FileSystem >> workingDirectoryPath [
	^ store workingDirectoryPath
]

{ #category : 'accessing' }
FileSystem >> separator [
	"Answer what separates the paths in a list such as PATH."

	^ $:
]

{ #category : 'accessing' }
FileSystem >> extensionDelimiter [
	^ $.
]

{ #category : 'navigating' }
FileSystem >> root [
	^ self referenceTo: Path root
]

{ #category : 'navigating' }
FileSystem >> workingDirectory [
	^ self referenceTo: self workingDirectoryPath
]

{ #category : 'navigating' }
FileSystem >> referenceTo: aPathOrString [
	^ FileReference fileSystem: self path: (self pathFromObject: aPathOrString)
]

{ #category : 'navigating' }
FileSystem >> / aString [
	^ self root / aString
]

{ #category : 'navigating' }
FileSystem >> * aString [
	^ self referenceTo: aString
]

{ #category : 'navigating' }
FileSystem >> resolve: aPathOrString [
	^ (self workingDirectoryPath resolve: (self pathFromObject: aPathOrString)) canonicalize
]

{ #category : 'navigating' }
FileSystem >> pathFromObject: aPathOrString [
	^ aPathOrString isString ifTrue: [ store pathFromString: aPathOrString ] ifFalse: [ aPathOrString asPath ]
]

{ #category : 'navigating' }
FileSystem >> pathFromString: aString [
	^ store pathFromString: aString
]

{ #category : 'navigating' }
FileSystem >> stringFromPath: aPath [
	^ aPath pathString
]

{ #category : 'navigating' }
FileSystem >> resolvePath: aPath [
	^ self resolve: aPath
]

{ #category : 'navigating' }
FileSystem >> resolveString: aString [
	^ self resolve: aString
]

{ #category : 'files' }
FileSystem >> exists: aPathOrString [
	^ (self referenceTo: aPathOrString) exists
]

{ #category : 'files' }
FileSystem >> isFile: aPathOrString [
	^ (self referenceTo: aPathOrString) isFile
]

{ #category : 'files' }
FileSystem >> isDirectory: aPathOrString [
	^ (self referenceTo: aPathOrString) isDirectory
]

{ #category : 'files' }
FileSystem >> createDirectory: aPathOrString [
	(self referenceTo: aPathOrString) createDirectory
]

{ #category : 'files' }
FileSystem >> ensureCreateDirectory: aPathOrString [
	(self referenceTo: aPathOrString) ensureCreateDirectory
]

{ #category : 'files' }
FileSystem >> delete: aPathOrString [
	(self referenceTo: aPathOrString) delete
]

{ #category : 'files' }
FileSystem >> childrenAt: aPathOrString [
	^ (self referenceTo: aPathOrString) children collect: [ :each | each absolutePath ]
]

{ #category : 'files' }
FileSystem >> copy: source to: destination [
	(self referenceTo: source) copyTo: (self referenceTo: destination)
]

{ #category : 'files' }
FileSystem >> move: source to: destination [
	(self referenceTo: source) moveTo: (self referenceTo: destination)
]

{ #category : 'files' }
FileSystem >> isWritable: aPathOrString [
	^ (self referenceTo: aPathOrString) isWritable
]

{ #category : 'files' }
FileSystem >> isReadable: aPathOrString [
	^ (self referenceTo: aPathOrString) isReadable
]

{ #category : 'files' }
FileSystem >> isSymlink: aPathOrString [
	^ (self referenceTo: aPathOrString) isSymlink
]

{ #category : 'files' }
FileSystem >> modificationTimeOf: aPathOrString [
	^ (self referenceTo: aPathOrString) modificationTime
]

{ #category : 'files' }
FileSystem >> creationTimeOf: aPathOrString [
	^ (self referenceTo: aPathOrString) creationTime
]

{ #category : 'files' }
FileSystem >> permissions: aPathOrString [
	^ (self referenceTo: aPathOrString) permissions
]

{ #category : 'files' }
FileSystem >> copyAndDelete: source to: destination [
	self move: source to: destination
]

{ #category : 'files' }
FileSystem >> copyFrom: aStream to: destination [
	(self exists: destination) ifTrue: [ ^ FileExists signalWith: (self referenceTo: destination) ].
	(self binaryWriteStreamOn: destination) nextPutAll: aStream upToEnd
]

{ #category : 'files' }
FileSystem >> open [
	"Nothing needs opening."
]

{ #category : 'files' }
FileSystem >> close [
	"Nothing needs closing."
]

{ #category : 'testing' }
FileSystem >> isDiskFileSystem [
	^ store isDiskFileSystem
]

{ #category : 'testing' }
FileSystem >> isMemoryFileSystem [
	^ store isMemoryFileSystem
]

{ #category : 'testing' }
FileSystem >> isWritable [
	^ store mayChange: self workingDirectoryPath
]

{ #category : 'comparing' }
FileSystem >> = other [
	^ self class == other class and: [ store == other store ]
]

{ #category : 'comparing' }
FileSystem >> hash [
	^ store identityHash
]
