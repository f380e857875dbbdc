"
The real files behind `FileSystem disk`, under a layer in memory that takes what a test writes or deletes.
The primitives only read, and refuse every path that leads outside the workspace.
"
Class {
	#name : 'DiskStore',
	#superclass : 'MemoryStore',
	#instVars : [ 'acceptsChanges' ],
	#package : 'Kernel'
}

{ #category : 'accessing' }
DiskStore class >> scratchPath [
	"Answer the folder, in memory, that any run may write in."

	^ Path / '.in-memory'
]

{ #category : 'accessing' }
DiskStore class >> activeClass [
	^ UnixStore
]

{ #category : 'accessing' }
DiskStore class >> current [
	^ FileSystem disk store
]

{ #category : 'accessing' }
DiskStore class >> createDefault [
	^ self current
]

{ #category : 'accessing' }
DiskStore >> workingDirectoryPath [
	^ Path from: self workingDirectoryName
]

{ #category : 'accessing' }
DiskStore >> pathFromString: aString [
	"A drive letter starts an absolute path, as its first name."

	(aString size > 2 and: [ aString second = $: and: [ '/\' includes: aString third ] ]) ifFalse: [ ^ Path from: aString ].
	^ Path from: '/' , (aString copyReplaceAll: '\' with: '/')
]

{ #category : 'accessing' }
DiskStore >> label [
	^ 'File @ '
]

{ #category : 'accessing' }
DiskStore >> defaultWorkingDirectory [
	^ self workingDirectoryPath
]

{ #category : 'reading' }
DiskStore >> kindAt: aPath [
	"Answer #file, #directory, #outside or nil."

	| kind |
	(entries includesKey: aPath) ifTrue: [ ^ super kindAt: aPath ].
	kind := self kindOf: aPath pathString.
	^ (kind == #outside and: [ self class scratchPath contains: aPath ]) ifFalse: [ kind ]
]

{ #category : 'reading' }
DiskStore >> bytesAt: aPath [
	^ (entries includesKey: aPath) ifTrue: [ super bytesAt: aPath ] ifFalse: [ self bytesOf: aPath pathString ]
]

{ #category : 'reading' }
DiskStore >> namesAt: aPath [
	| real |
	real := (self kindOf: aPath pathString) == #directory ifTrue: [ self namesIn: aPath pathString ] ifFalse: [ #() ].
	^ ((real reject: [ :each | entries includesKey: aPath / each ]) , (super namesAt: aPath)) sorted
]

{ #category : 'reading' }
DiskStore >> modificationTimeAt: aPath [
	(entries includesKey: aPath) ifTrue: [ ^ super modificationTimeAt: aPath ].
	^ DateAndTime fromUnixTime: (self microsecondsOfLastWriteTo: aPath pathString) // 1000000
]

{ #category : 'initialization' }
DiskStore >> initialize [
	super initialize.
	acceptsChanges := false.
	entries removeKey: Path root.
	FileLocator foldersInMemory do: [ :each |
		(self class scratchPath / each) withParents allButFirst do: [ :path | self createDirectoryAt: path ] ]
]

{ #category : 'initialization' }
DiskStore >> acceptChanges [
	"A test cleans up after itself, so it loses nothing when its files last only for the run."

	acceptsChanges ifTrue: [ ^ self ].
	acceptsChanges := true.
	(self workingDirectoryPath withParents copyWith: Path / 'tmp') do: [ :each |
		(self kindAt: each) == #outside ifTrue: [ self createDirectoryAt: each ] ]
]

{ #category : 'testing' }
DiskStore >> isDiskFileSystem [
	^ true
]

{ #category : 'testing' }
DiskStore >> mayChange: aPath [
	^ acceptsChanges or: [ self class scratchPath contains: aPath ]
]

{ #category : 'private' }
DiskStore >> workingDirectoryName [
	<primitive: 'fileWorkingDirectory'>
	^ '/'
]

{ #category : 'private' }
DiskStore >> kindOf: aString [
	<primitive: 'fileKind'>
	^ nil
]

{ #category : 'private' }
DiskStore >> bytesOf: aString [
	<primitive: 'fileBytes'>
	^ (FileException fileName: aString) signal: aString , ' cannot be read'
]

{ #category : 'private' }
DiskStore >> namesIn: aString [
	<primitive: 'fileNames'>
	^ (FileException fileName: aString) signal: aString , ' cannot be listed'
]

{ #category : 'private' }
DiskStore >> microsecondsOfLastWriteTo: aString [
	<primitive: 'fileModified'>
	^ 0
]
