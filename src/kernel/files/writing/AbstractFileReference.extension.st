Extension { #name : 'AbstractFileReference' }

{ #category : 'writing' }
AbstractFileReference >> binaryWriteStream [
	"Answer a stream that writes over the file from its start. Only a test, or a file in memory, allows this."

	self requireParent.
	self isDirectory ifTrue: [ ^ (FileException fileName: self fullName) signal: self fullName , ' is a folder' ].
	^ self fileSystem store openAt: self absolutePath
]

{ #category : 'writing' }
AbstractFileReference >> binaryWriteStreamDo: aBlock [
	^ self binaryWriteStream closeAfter: aBlock
]

{ #category : 'writing' }
AbstractFileReference >> writeStream [
	^ self writeStreamEncoded: 'utf8'
]

{ #category : 'writing' }
AbstractFileReference >> writeStreamDo: aBlock [
	"Answer the block's value for a stream that writes text to the file."

	^ self writeStreamEncoded: 'utf8' do: aBlock
]

{ #category : 'writing' }
AbstractFileReference >> writeStreamEncoded: anEncoding [
	^ ZnCharacterWriteStream on: self binaryWriteStream encoding: anEncoding
]

{ #category : 'writing' }
AbstractFileReference >> writeStreamEncoded: anEncoding do: aBlock [
	^ self binaryWriteStreamDo: [ :bytes | aBlock value: (ZnCharacterWriteStream on: bytes encoding: anEncoding) ]
]

{ #category : 'writing' }
AbstractFileReference >> createFile [
	self binaryWriteStream
]

{ #category : 'writing' }
AbstractFileReference >> ensureCreateFile [
	self isFile ifFalse: [ self parent ensureCreateDirectory. self createFile ]
]

{ #category : 'writing' }
AbstractFileReference >> createDirectory [
	self exists ifTrue: [ ^ (self isFile ifTrue: [ FileExists ] ifFalse: [ DirectoryExists ]) signalWith: self ].
	self requireParent.
	self fileSystem store createDirectoryAt: self absolutePath
]

{ #category : 'writing' }
AbstractFileReference >> ensureCreateDirectory [
	self isDirectory ifTrue: [ ^ self ].
	(self fileSystem store mayChange: self absolutePath) ifTrue: [ self asAbsolute parent ensureCreateDirectory ].
	self createDirectory
]

{ #category : 'writing' }
AbstractFileReference >> delete [
	self requireExistence.
	self requireParent.
	self hasChildren ifTrue: [ ^ DirectoryIsNotEmpty signalWith: self ].
	self fileSystem store deleteAt: self absolutePath
]

{ #category : 'writing' }
AbstractFileReference >> deleteIfAbsent: aBlock [
	^ self exists ifTrue: [ self delete ] ifFalse: [ aBlock value ]
]

{ #category : 'writing' }
AbstractFileReference >> deleteAllChildren [
	self children do: [ :each | each deleteAll ]
]

{ #category : 'writing' }
AbstractFileReference >> deleteAll [
	self isDirectory ifTrue: [ self deleteAllChildren ].
	self delete
]

{ #category : 'writing' }
AbstractFileReference >> ensureDelete [
	self exists ifTrue: [ self delete ]
]

{ #category : 'writing' }
AbstractFileReference >> ensureDeleteAll [
	self exists ifTrue: [ self deleteAll ]
]

{ #category : 'writing' }
AbstractFileReference >> copyTo: aReference [
	self isDirectory ifTrue: [ ^ aReference ensureCreateDirectory ].
	self requireExistence.
	aReference exists ifTrue: [ ^ FileExists signalWith: aReference ].
	aReference binaryWriteStream nextPutAll: self bytes
]

{ #category : 'writing' }
AbstractFileReference >> copyAllTo: aReference [
	self allChildren do: [ :each | each copyTo: (aReference resolve: (each relativeTo: self)) ]
]

{ #category : 'writing' }
AbstractFileReference >> moveTo: aReference [
	"Into a folder that exists, the receiver moves under its own name. Answer where it is now."

	| target |
	target := aReference asFileReference.
	target isDirectory ifTrue: [ target := target / self basename ].
	self copyAllTo: target; deleteAll.
	^ target
]

{ #category : 'writing' }
AbstractFileReference >> renameTo: aString [
	self moveTo: self parent / aString.
	path := (self parent / aString) path
]

{ #category : 'writing' }
AbstractFileReference >> ensureDeleteAllChildren [
	self isDirectory ifTrue: [ self deleteAllChildren ]
]

{ #category : 'writing' }
AbstractFileReference >> writeStreamIfPresent: aBlock [
	^ self exists ifTrue: [ aBlock value ] ifFalse: [ self writeStream ]
]

{ #category : 'writing' }
AbstractFileReference >> writeStreamDo: aBlock ifPresent: presentBlock [
	^ self exists ifTrue: [ presentBlock value ] ifFalse: [ self writeStreamDo: aBlock ]
]

{ #category : 'writing' }
AbstractFileReference >> binaryWriteStreamDo: aBlock ifPresent: presentBlock [
	^ self exists ifTrue: [ presentBlock value ] ifFalse: [ self binaryWriteStreamDo: aBlock ]
]
