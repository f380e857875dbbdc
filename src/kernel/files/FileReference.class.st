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
FileReference >> path [
	^ path
]

{ #category : 'accessing' }
FileReference >> fileSystem [
	^ filesystem
]

{ #category : 'accessing' }
FileReference >> absolutePath [
	^ filesystem resolve: path
]

{ #category : 'accessing' }
FileReference >> fullPath [
	^ self absolutePath
]

{ #category : 'accessing' }
FileReference >> fullName [
	"Answer the absolute path as text."

	^ self absolutePath pathString
]

{ #category : 'accessing' }
FileReference >> pathString [
	^ self fullName
]

{ #category : 'accessing' }
FileReference >> pathSegments [
	^ self absolutePath segments
]

{ #category : 'accessing' }
FileReference >> basename [
	"Answer the file's own name."
	"'a/b.txt' asFileReference basename >>> 'b.txt'"

	^ self absolutePath basename
]

{ #category : 'accessing' }
FileReference >> base [
	^ self absolutePath base
]

{ #category : 'accessing' }
FileReference >> basenameWithoutExtension [
	^ self absolutePath basenameWithoutExtension
]

{ #category : 'accessing' }
FileReference >> basenameWithoutExtension: anExtension [
	^ self absolutePath basenameWithoutExtension: anExtension
]

{ #category : 'accessing' }
FileReference >> extension [
	^ self absolutePath extension
]

{ #category : 'accessing' }
FileReference >> extensions [
	^ self absolutePath extensions
]

{ #category : 'accessing' }
FileReference >> size [
	"Answer the file's length in bytes."

	^ self isDirectory ifTrue: [ 0 ] ifFalse: [ self bytes size ]
]

{ #category : 'accessing' }
FileReference >> uri [
	^ self asUrl
]

{ #category : 'navigating' }
FileReference >> / aString [
	"Answer the child of that name."

	^ self withPath: path / aString
]

{ #category : 'navigating' }
FileReference >> , anExtension [
	^ self withPath: path , anExtension
]

{ #category : 'navigating' }
FileReference >> parent [
	"Answer the enclosing folder."

	^ self isRoot ifTrue: [ self ] ifFalse: [ self withPath: path parent ]
]

{ #category : 'navigating' }
FileReference >> withExtension: anExtension [
	^ self withPath: (path withExtension: anExtension)
]

{ #category : 'navigating' }
FileReference >> withoutExtension [
	^ self withPath: path withoutExtension
]

{ #category : 'navigating' }
FileReference >> withPath: aPath [
	^ self class fileSystem: filesystem path: aPath
]

{ #category : 'navigating' }
FileReference >> canonicalize [
	^ self withPath: path canonicalize
]

{ #category : 'navigating' }
FileReference >> resolve [
	^ self
]

{ #category : 'navigating' }
FileReference >> resolve: aPathOrString [
	^ self withPath: (path resolve: aPathOrString)
]

{ #category : 'navigating' }
FileReference >> resolvePath: aPath [
	^ self resolve: aPath
]

{ #category : 'navigating' }
FileReference >> resolveString: aString [
	^ self resolve: aString
]

{ #category : 'navigating' }
FileReference >> relativeTo: aReference [
	^ self absolutePath relativeTo: (filesystem resolve: aReference)
]

{ #category : 'navigating' }
FileReference >> makeRelative: aReference [
	^ aReference relativeTo: self
]

{ #category : 'navigating' }
FileReference >> relativeToReference: aReference [
	^ self relativeTo: aReference
]

{ #category : 'navigating' }
FileReference >> relativeToPath: aPath [
	^ self relativeTo: aPath
]

{ #category : 'navigating' }
FileReference >> parentUpTo: aString [
	^ self withPath: (self absolutePath parentUpTo: aString)
]

{ #category : 'enumerating' }
FileReference >> childNames [
	"Answer the names in the folder, sorted."

	self refuseIfOutside.
	self isDirectory ifFalse: [ ^ DirectoryDoesNotExist signalWith: self ].
	^ filesystem store namesAt: self absolutePath
]

{ #category : 'enumerating' }
FileReference >> children [
	"Answer the files and folders in the folder."

	^ self childNames collect: [ :each | self / each ]
]

{ #category : 'enumerating' }
FileReference >> files [
	^ self children select: [ :each | each isFile ]
]

{ #category : 'enumerating' }
FileReference >> directories [
	^ self children select: [ :each | each isDirectory ]
]

{ #category : 'enumerating' }
FileReference >> fileNames [
	^ self files collect: [ :each | each basename ]
]

{ #category : 'enumerating' }
FileReference >> directoryNames [
	^ self directories collect: [ :each | each basename ]
]

{ #category : 'enumerating' }
FileReference >> allChildren [
	"Answer the receiver and everything below it, level by level."

	| all visited |
	all := OrderedCollection with: self.
	visited := 0.
	[ visited < all size ] whileTrue: [
		visited := visited + 1.
		(all at: visited) isDirectory ifTrue: [ all addAll: (all at: visited) children ] ].
	^ all asArray
]

{ #category : 'enumerating' }
FileReference >> allFiles [
	^ self allChildren select: [ :each | each isFile ]
]

{ #category : 'enumerating' }
FileReference >> allDirectories [
	^ self allChildren select: [ :each | each isDirectory ]
]

{ #category : 'enumerating' }
FileReference >> childrenMatching: patterns [
	"Answer the children whose names match one of the patterns, which are separated by semicolons."

	^ self children select: [ :each | each matchesAny: patterns ]
]

{ #category : 'enumerating' }
FileReference >> filesMatching: patterns [
	^ self files select: [ :each | each matchesAny: patterns ]
]

{ #category : 'enumerating' }
FileReference >> directoriesMatching: patterns [
	^ self directories select: [ :each | each matchesAny: patterns ]
]

{ #category : 'enumerating' }
FileReference >> allChildrenMatching: patterns [
	^ self allChildren select: [ :each | each matchesAny: patterns ]
]

{ #category : 'enumerating' }
FileReference >> entries [
	"Answer the children, which here also serve as their own directory entries."

	^ self children
]

{ #category : 'enumerating' }
FileReference >> allEntries [
	^ self allChildren
]

{ #category : 'enumerating' }
FileReference >> entry [
	^ self
]

{ #category : 'enumerating' }
FileReference >> reference [
	^ self
]

{ #category : 'enumerating' }
FileReference >> glob: aBlock [
	^ self allChildren select: aBlock
]

{ #category : 'enumerating' }
FileReference >> allDirectoriesMatching: patterns [
	^ self allDirectories select: [ :each | each matchesAny: patterns ]
]

{ #category : 'testing' }
FileReference >> exists [
	"Answer whether there is such a file or folder. Nothing outside the workspace exists."

	^ self isFile or: [ self isDirectory ]
]

{ #category : 'testing' }
FileReference >> isFile [
	^ self kind == #file
]

{ #category : 'testing' }
FileReference >> isDirectory [
	^ self kind == #directory
]

{ #category : 'testing' }
FileReference >> isReadable [
	^ self exists
]

{ #category : 'testing' }
FileReference >> isWritable [
	^ filesystem isMemoryFileSystem
]

{ #category : 'testing' }
FileReference >> isAbsolute [
	^ path isAbsolute
]

{ #category : 'testing' }
FileReference >> isRelative [
	^ path isRelative
]

{ #category : 'testing' }
FileReference >> isRoot [
	^ path isRoot
]

{ #category : 'testing' }
FileReference >> hasChildren [
	^ self isDirectory and: [ self childNames notEmpty ]
]

{ #category : 'testing' }
FileReference >> hasFiles [
	^ self isDirectory and: [ self files notEmpty ]
]

{ #category : 'testing' }
FileReference >> hasDirectories [
	^ self isDirectory and: [ self directories notEmpty ]
]

{ #category : 'testing' }
FileReference >> isChildOf: aReference [
	^ self parent = aReference
]

{ #category : 'testing' }
FileReference >> contains: aReferenceOrPath [
	(aReferenceOrPath isKindOf: Path) ifTrue: [ ^ self absolutePath contains: aReferenceOrPath ].
	^ filesystem == aReferenceOrPath fileSystem and: [ self absolutePath contains: aReferenceOrPath absolutePath ]
]

{ #category : 'testing' }
FileReference >> ifExists: aBlock [
	^ self ifExists: aBlock ifAbsent: [ self ]
]

{ #category : 'testing' }
FileReference >> ifAbsent: aBlock [
	^ self ifExists: [ self ] ifAbsent: aBlock
]

{ #category : 'testing' }
FileReference >> ifExists: existsBlock ifAbsent: absentBlock [
	^ (self exists ifTrue: [ existsBlock ] ifFalse: [ absentBlock ]) cull: self
]

{ #category : 'testing' }
FileReference >> isHidden [
	^ self basename beginsWith: '.'
]

{ #category : 'comparing' }
FileReference >> = other [
	^ self class == other class and: [ filesystem == other fileSystem and: [ self absolutePath = other absolutePath ] ]
]

{ #category : 'comparing' }
FileReference >> hash [
	^ self absolutePath hash
]

{ #category : 'comparing' }
FileReference >> <= other [
	^ self fullName <= other fullName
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

{ #category : 'private' }
FileReference >> setFileSystem: aFileSystem path: aPath [
	filesystem := aFileSystem.
	path := aPath
]

{ #category : 'private' }
FileReference >> kind [
	^ filesystem store kindAt: self absolutePath
]

{ #category : 'private' }
FileReference >> bytes [
	self refuseIfOutside.
	self isFile ifFalse: [ ^ FileDoesNotExistException signalWith: self ].
	^ filesystem store bytesAt: self absolutePath
]

{ #category : 'private' }
FileReference >> refuseIfOutside [
	self kind == #outside ifFalse: [ ^ self ].
	(FileDoesNotExistException fileName: self fullName) signal: self fullName , ' is outside the workspace, which is all that a run can read'
]

{ #category : 'private' }
FileReference >> requireParent [
	(filesystem isDiskFileSystem or: [ self parent isDirectory ]) ifFalse: [ DirectoryDoesNotExist signalWith: self parent ]
]

{ #category : 'private' }
FileReference >> matchesAny: patterns [
	^ (patterns substrings: ';') anySatisfy: [ :each | each match: self basename ]
]
