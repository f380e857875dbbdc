"
What references and locators share. A subclass supplies the file system and the absolute path.
"
Class {
	#name : 'AbstractFileReference',
	#superclass : 'Object',
	#instVars : [ 'path' ],
	#package : 'Kernel'
}

{ #category : 'accessing' }
AbstractFileReference >> path [
	^ path
]

{ #category : 'accessing' }
AbstractFileReference >> fullPath [
	^ self absolutePath
]

{ #category : 'accessing' }
AbstractFileReference >> fullName [
	"Answer the absolute path as text."

	^ self absolutePath pathString
]

{ #category : 'accessing' }
AbstractFileReference >> pathString [
	^ self fullName
]

{ #category : 'accessing' }
AbstractFileReference >> pathSegments [
	^ self absolutePath segments
]

{ #category : 'accessing' }
AbstractFileReference >> basename [
	"Answer the file's own name."
	"'a/b.txt' asFileReference basename >>> 'b.txt'"

	^ self absolutePath basename
]

{ #category : 'accessing' }
AbstractFileReference >> base [
	^ self absolutePath base
]

{ #category : 'accessing' }
AbstractFileReference >> basenameWithoutExtension [
	^ self absolutePath basenameWithoutExtension
]

{ #category : 'accessing' }
AbstractFileReference >> basenameWithoutExtension: anExtension [
	^ self absolutePath basenameWithoutExtension: anExtension
]

{ #category : 'accessing' }
AbstractFileReference >> extension [
	^ self absolutePath extension
]

{ #category : 'accessing' }
AbstractFileReference >> extensions [
	^ self absolutePath extensions
]

{ #category : 'accessing' }
AbstractFileReference >> size [
	"Answer the file's length in bytes."

	^ self isDirectory ifTrue: [ 0 ] ifFalse: [ self bytes size ]
]

{ #category : 'accessing' }
AbstractFileReference >> uri [
	^ self asUrl
]

{ #category : 'accessing' }
AbstractFileReference >> fileSystem [
	^ self subclassResponsibility
]

{ #category : 'accessing' }
AbstractFileReference >> absolutePath [
	^ self subclassResponsibility
]

{ #category : 'accessing' }
AbstractFileReference >> modificationTime [
	"Answer when the file was last written."

	self requireExistence.
	^ self fileSystem store modificationTimeAt: self absolutePath
]

{ #category : 'accessing' }
AbstractFileReference >> creationTime [
	^ self modificationTime
]

{ #category : 'accessing' }
AbstractFileReference >> changeTime [
	^ self modificationTime
]

{ #category : 'accessing' }
AbstractFileReference >> accessTime [
	^ self modificationTime
]

{ #category : 'accessing' }
AbstractFileReference >> permissions [
	^ FileSystemPermission posixPermissions: (self isDirectory ifTrue: [ 8r755 ] ifFalse: [ 8r644 ])
]

{ #category : 'accessing' }
AbstractFileReference >> humanReadableSize [
	^ self size humanReadableByteSizeString
]

{ #category : 'accessing' }
AbstractFileReference >> targetPath [
	^ self absolutePath
]

{ #category : 'accessing' }
AbstractFileReference >> item [
	^ self
]

{ #category : 'accessing' }
AbstractFileReference >> indicator [
	self exists ifFalse: [ ^ '?' ].
	^ self isDirectory ifTrue: [ '/' ] ifFalse: [ '' ]
]

{ #category : 'accessing' }
AbstractFileReference >> basenameWithIndicator [
	^ self basename , self indicator
]

{ #category : 'accessing' }
AbstractFileReference >> fullNameWithIndicator [
	^ self fullName , self indicator
]

{ #category : 'navigating' }
AbstractFileReference >> / aString [
	"Answer the child of that name."

	^ self withPath: path / aString
]

{ #category : 'navigating' }
AbstractFileReference >> , anExtension [
	^ self withPath: path , anExtension
]

{ #category : 'navigating' }
AbstractFileReference >> parent [
	"Answer the enclosing folder."

	^ self isRoot ifTrue: [ self ] ifFalse: [ self withPath: path parent ]
]

{ #category : 'navigating' }
AbstractFileReference >> withExtension: anExtension [
	^ self withPath: (path withExtension: anExtension)
]

{ #category : 'navigating' }
AbstractFileReference >> withoutExtension [
	^ self withPath: path withoutExtension
]

{ #category : 'navigating' }
AbstractFileReference >> canonicalize [
	^ self withPath: path canonicalize
]

{ #category : 'navigating' }
AbstractFileReference >> resolve: aPathOrReference [
	(aPathOrReference isKindOf: AbstractFileReference) ifFalse: [ ^ self withPath: (path resolve: aPathOrReference) ].
	^ aPathOrReference isAbsolute ifTrue: [ aPathOrReference ] ifFalse: [ self resolve: aPathOrReference path ]
]

{ #category : 'navigating' }
AbstractFileReference >> resolvePath: aPath [
	^ self resolve: aPath
]

{ #category : 'navigating' }
AbstractFileReference >> resolveString: aString [
	^ self resolve: aString
]

{ #category : 'navigating' }
AbstractFileReference >> relativeTo: aReference [
	^ self absolutePath relativeTo: (self fileSystem resolve: aReference)
]

{ #category : 'navigating' }
AbstractFileReference >> makeRelative: aReference [
	^ aReference relativeTo: self
]

{ #category : 'navigating' }
AbstractFileReference >> relativeToReference: aReference [
	^ self relativeTo: aReference
]

{ #category : 'navigating' }
AbstractFileReference >> relativeToPath: aPath [
	^ self relativeTo: aPath
]

{ #category : 'navigating' }
AbstractFileReference >> parentUpTo: aString [
	(self pathSegments includes: aString) ifFalse: [ ^ self fileSystem workingDirectory ].
	^ self withPath: (self absolutePath parentUpTo: aString)
]

{ #category : 'navigating' }
AbstractFileReference >> withPath: aPath [
	^ self subclassResponsibility
]

{ #category : 'navigating' }
AbstractFileReference >> copyWithPath: aPath [
	^ self withPath: aPath
]

{ #category : 'navigating' }
AbstractFileReference >> resolveReference: aReference [
	^ self resolve: aReference
]

{ #category : 'navigating' }
AbstractFileReference >> nextVersion [
	"Answer the receiver if it is free, and else the first free one of name.1.ext, name.2.ext and so on."

	self exists ifFalse: [ ^ self ].
	^ self parent / (self parent nextNameFor: (self basename copyUpTo: $.) extension: self extension)
]

{ #category : 'navigating' }
AbstractFileReference >> nextNameFor: base extension: anExtension [
	^ '.' join: { base. ((self versionsOf: base extension: anExtension) inject: 0 into: #max:) + 1. anExtension }
]

{ #category : 'navigating' }
AbstractFileReference >> lastFileFor: base extension: anExtension [
	^ (self versionsOf: base extension: anExtension)
		ifEmpty: [ self error: 'No file with number pattern' ]
		ifNotEmpty: [ :versions | '.' join: { base. versions max. anExtension } ]
]

{ #category : 'testing' }
AbstractFileReference >> exists [
	"Answer whether there is such a file or folder. Nothing outside the workspace exists."

	^ self isFile or: [ self isDirectory ]
]

{ #category : 'testing' }
AbstractFileReference >> isFile [
	^ self kind == #file
]

{ #category : 'testing' }
AbstractFileReference >> isDirectory [
	^ self kind == #directory
]

{ #category : 'testing' }
AbstractFileReference >> isReadable [
	^ self exists
]

{ #category : 'testing' }
AbstractFileReference >> isWritable [
	^ self exists and: [ self fileSystem store mayChange: self absolutePath ]
]

{ #category : 'testing' }
AbstractFileReference >> isRelative [
	^ self isAbsolute not
]

{ #category : 'testing' }
AbstractFileReference >> isRoot [
	^ self isAbsolute and: [ self absolutePath isRoot ]
]

{ #category : 'testing' }
AbstractFileReference >> hasChildren [
	^ self isDirectory and: [ self childNames notEmpty ]
]

{ #category : 'testing' }
AbstractFileReference >> hasFiles [
	^ self isDirectory and: [ self files notEmpty ]
]

{ #category : 'testing' }
AbstractFileReference >> hasDirectories [
	^ self isDirectory and: [ self directories notEmpty ]
]

{ #category : 'testing' }
AbstractFileReference >> isChildOf: aReference [
	^ self parent asFileReference = aReference asFileReference
]

{ #category : 'testing' }
AbstractFileReference >> contains: aReferenceOrPath [
	(aReferenceOrPath isKindOf: Path) ifTrue: [ ^ self absolutePath contains: aReferenceOrPath ].
	^ self fileSystem = aReferenceOrPath fileSystem and: [ self absolutePath contains: aReferenceOrPath absolutePath ]
]

{ #category : 'testing' }
AbstractFileReference >> ifExists: aBlock [
	^ self ifExists: aBlock ifAbsent: [ self ]
]

{ #category : 'testing' }
AbstractFileReference >> ifAbsent: aBlock [
	^ self ifExists: [ self ] ifAbsent: aBlock
]

{ #category : 'testing' }
AbstractFileReference >> ifExists: existsBlock ifAbsent: absentBlock [
	^ (self exists ifTrue: [ existsBlock ] ifFalse: [ absentBlock ]) cull: self
]

{ #category : 'testing' }
AbstractFileReference >> isHidden [
	^ self basename beginsWith: '.'
]

{ #category : 'testing' }
AbstractFileReference >> isAbsolute [
	^ self subclassResponsibility
]

{ #category : 'testing' }
AbstractFileReference >> isRegular [
	^ self isFile
]

{ #category : 'testing' }
AbstractFileReference >> isSymlink [
	^ false
]

{ #category : 'testing' }
AbstractFileReference >> isExecutable [
	^ self isDirectory
]

{ #category : 'testing' }
AbstractFileReference >> containsPath: aPath [
	^ self contains: aPath
]

{ #category : 'testing' }
AbstractFileReference >> isContainedBy: aReference [
	^ aReference contains: self
]

{ #category : 'testing' }
AbstractFileReference >> ifFile: fileBlock ifDirectory: directoryBlock ifAbsent: absentBlock [
	self isFile ifTrue: [ ^ fileBlock cull: self ].
	^ (self isDirectory ifTrue: [ directoryBlock ] ifFalse: [ absentBlock ]) cull: self
]

{ #category : 'comparing' }
AbstractFileReference >> <= other [
	^ self fullName <= other fullName
]

{ #category : 'converting' }
AbstractFileReference >> asFileLocatorOrReference [
	^ FileLocator fromPath: self absolutePath ifNone: [ self asFileReference ]
]

{ #category : 'private' }
AbstractFileReference >> kind [
	^ self fileSystem store kindAt: self absolutePath
]

{ #category : 'private' }
AbstractFileReference >> bytes [
	self refuseIfOutside.
	self isFile ifFalse: [ ^ FileDoesNotExistException signalWith: self ].
	^ self fileSystem store bytesAt: self absolutePath
]

{ #category : 'private' }
AbstractFileReference >> refuseIfOutside [
	self kind == #outside ifFalse: [ ^ self ].
	(FileDoesNotExistException fileName: self fullName) signal: self fullName , ' is outside the workspace, which is all that a run can read'
]

{ #category : 'private' }
AbstractFileReference >> requireParent [
	(self fileSystem store mayChange: self absolutePath) ifFalse: [ ^ ReadOnlyFileException signalWith: self ].
	self parent isDirectory ifFalse: [ DirectoryDoesNotExist signalWith: self parent ]
]

{ #category : 'private' }
AbstractFileReference >> matchesAny: patterns [
	^ (patterns substrings: ';') anySatisfy: [ :each | each match: self basename ]
]

{ #category : 'private' }
AbstractFileReference >> requireExistence [
	self refuseIfOutside.
	self exists ifFalse: [ FileDoesNotExistException signalWith: self ]
]

{ #category : 'private' }
AbstractFileReference >> versionsOf: base extension: anExtension [
	| parts |
	parts := self fileNames collect: [ :each | $. split: each ].
	^ parts
		select: [ :each | each size = 3 and: [ each first = base and: [ each last = anExtension and: [ each second isAllDigits ] ] ] ]
		thenCollect: [ :each | each second asInteger ]
]
