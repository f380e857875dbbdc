Extension { #name : 'FileReference' }

{ #category : 'reading' }
FileReference >> contents [
	"Answer the file's text, read as UTF-8."

	^ self bytes utf8Decoded
]

{ #category : 'reading' }
FileReference >> readStream [
	"Answer a stream over the file's text."

	^ self contents readStream
]

{ #category : 'reading' }
FileReference >> readStreamDo: aBlock [
	"Answer the block's value for a stream over the file's text."

	^ aBlock value: self readStream
]

{ #category : 'reading' }
FileReference >> readStreamDo: aBlock ifAbsent: absentBlock [
	^ self isFile ifTrue: [ self readStreamDo: aBlock ] ifFalse: [ absentBlock value ]
]

{ #category : 'reading' }
FileReference >> readStreamEncoded: anEncoding [
	^ (self bytes decodeWith: anEncoding) readStream
]

{ #category : 'reading' }
FileReference >> readStreamEncoded: anEncoding do: aBlock [
	^ aBlock value: (self readStreamEncoded: anEncoding)
]

{ #category : 'reading' }
FileReference >> binaryReadStream [
	"Answer a stream over the file's bytes."

	^ self bytes readStream
]

{ #category : 'reading' }
FileReference >> binaryReadStreamDo: aBlock [
	^ aBlock value: self binaryReadStream
]

{ #category : 'reading' }
FileReference >> readStreamIfAbsent: aBlock [
	^ self isFile ifTrue: [ self readStream ] ifFalse: [ aBlock value ]
]

{ #category : 'reading' }
FileReference >> binaryReadStreamDo: aBlock ifAbsent: absentBlock [
	^ self isFile ifTrue: [ self binaryReadStreamDo: aBlock ] ifFalse: [ absentBlock value ]
]

{ #category : 'reading' }
FileReference >> binaryReadStreamIfAbsent: aBlock [
	^ self isFile ifTrue: [ self binaryReadStream ] ifFalse: [ aBlock value ]
]

{ #category : 'writing' }
FileReference >> binaryWriteStream [
	"Answer a stream that writes over the file from its start. Only a file system in memory allows this."

	| stream |
	stream := ReadWriteStream with: (self isFile ifTrue: [ self bytes ] ifFalse: [ ByteArray new ]).
	stream position: 0.
	self requireParent.
	filesystem store at: self absolutePath putBytes: stream.
	^ stream
]

{ #category : 'writing' }
FileReference >> binaryWriteStreamDo: aBlock [
	^ aBlock value: self binaryWriteStream
]

{ #category : 'writing' }
FileReference >> writeStream [
	^ self writeStreamEncoded: 'utf8'
]

{ #category : 'writing' }
FileReference >> writeStreamDo: aBlock [
	"Answer the block's value for a stream that writes text to the file."

	^ aBlock value: self writeStream
]

{ #category : 'writing' }
FileReference >> writeStreamEncoded: anEncoding [
	^ ZnCharacterWriteStream on: self binaryWriteStream encoding: anEncoding
]

{ #category : 'writing' }
FileReference >> writeStreamEncoded: anEncoding do: aBlock [
	^ aBlock value: (self writeStreamEncoded: anEncoding)
]

{ #category : 'writing' }
FileReference >> createFile [
	self binaryWriteStream
]

{ #category : 'writing' }
FileReference >> ensureCreateFile [
	self isFile ifFalse: [ self parent ensureCreateDirectory. self createFile ]
]

{ #category : 'writing' }
FileReference >> createDirectory [
	self exists ifTrue: [ ^ (self isFile ifTrue: [ FileExists ] ifFalse: [ DirectoryExists ]) signalWith: self ].
	self requireParent.
	filesystem store createDirectoryAt: self absolutePath
]

{ #category : 'writing' }
FileReference >> ensureCreateDirectory [
	self isDirectory ifTrue: [ ^ self ].
	filesystem isMemoryFileSystem ifTrue: [ self parent ensureCreateDirectory ].
	self createDirectory
]

{ #category : 'writing' }
FileReference >> delete [
	self exists ifFalse: [ ^ FileDoesNotExistException signalWith: self ].
	(self hasChildren and: [ filesystem isMemoryFileSystem ]) ifTrue: [ ^ DirectoryIsNotEmpty signalWith: self ].
	filesystem store deleteAt: self absolutePath
]

{ #category : 'writing' }
FileReference >> deleteIfAbsent: aBlock [
	^ self exists ifTrue: [ self delete ] ifFalse: [ aBlock value ]
]

{ #category : 'writing' }
FileReference >> deleteAllChildren [
	self children do: [ :each | each deleteAll ]
]

{ #category : 'writing' }
FileReference >> deleteAll [
	self isDirectory ifTrue: [ self deleteAllChildren ].
	self delete
]

{ #category : 'writing' }
FileReference >> ensureDelete [
	self exists ifTrue: [ self delete ]
]

{ #category : 'writing' }
FileReference >> ensureDeleteAll [
	self exists ifTrue: [ self deleteAll ]
]

{ #category : 'writing' }
FileReference >> copyTo: aReference [
	self isDirectory ifTrue: [ ^ aReference ensureCreateDirectory ].
	aReference exists ifTrue: [ ^ FileExists signalWith: aReference ].
	aReference binaryWriteStream nextPutAll: self bytes
]

{ #category : 'writing' }
FileReference >> copyAllTo: aReference [
	self allChildren do: [ :each | each copyTo: (aReference resolve: (each relativeTo: self)) ]
]

{ #category : 'writing' }
FileReference >> moveTo: aReference [
	self copyAllTo: aReference; deleteAll.
	path := aReference path.
	filesystem := aReference fileSystem
]

{ #category : 'writing' }
FileReference >> renameTo: aString [
	self moveTo: self parent / aString
]

{ #category : 'writing' }
FileReference >> ensureDeleteAllChildren [
	self isDirectory ifTrue: [ self deleteAllChildren ]
]

{ #category : 'writing' }
FileReference >> writeStreamIfPresent: aBlock [
	^ self exists ifTrue: [ aBlock value ] ifFalse: [ self writeStream ]
]

{ #category : 'writing' }
FileReference >> writeStreamDo: aBlock ifPresent: presentBlock [
	^ self exists ifTrue: [ presentBlock value ] ifFalse: [ self writeStreamDo: aBlock ]
]
