"
The files behind `FileSystem memory`: each path has the stream that wrote it last, or #directory.
"
Class {
	#name : 'MemoryStore',
	#superclass : 'Object',
	#instVars : [ 'entries', 'created' ],
	#package : 'Kernel'
}

{ #category : 'accessing' }
MemoryStore class >> delimiter [
	^ $/
]

{ #category : 'accessing' }
MemoryStore class >> separator [
	^ $:
]

{ #category : 'initialization' }
MemoryStore >> initialize [
	entries := Dictionary with: Path root -> #directory
]

{ #category : 'accessing' }
MemoryStore >> workingDirectoryPath [
	^ Path root
]

{ #category : 'accessing' }
MemoryStore >> pathFromString: aString [
	^ Path from: aString
]

{ #category : 'accessing' }
MemoryStore >> label [
	^ 'memory://'
]

{ #category : 'accessing' }
MemoryStore >> delimiter [
	^ self class delimiter
]

{ #category : 'reading' }
MemoryStore >> kindAt: aPath [
	"Answer #file, #directory or nil."

	^ (entries at: aPath ifAbsent: nil) ifNotNil: [ :entry | entry == #directory ifTrue: [ entry ] ifFalse: [ #file ] ]
]

{ #category : 'reading' }
MemoryStore >> bytesAt: aPath [
	^ (entries at: aPath) contents
]

{ #category : 'reading' }
MemoryStore >> namesAt: aPath [
	| children |
	children := entries keys select: [ :each | each isRoot not and: [ each isChildOf: aPath ] ].
	^ (children select: [ :each | (entries at: each) notNil ] thenCollect: [ :each | each basename ]) sorted
]

{ #category : 'reading' }
MemoryStore >> modificationTimeAt: aPath [
	| entry |
	entry := entries at: aPath.
	^ entry == #directory ifTrue: [ created ifNil: [ created := DateAndTime now ] ] ifFalse: [ entry modificationTime ]
]

{ #category : 'writing' }
MemoryStore >> createDirectoryAt: aPath [
	entries at: aPath put: #directory
]

{ #category : 'writing' }
MemoryStore >> deleteAt: aPath [
	entries at: aPath put: nil
]

{ #category : 'writing' }
MemoryStore >> createFile: aPath [
	self openAt: aPath
]

{ #category : 'writing' }
MemoryStore >> openAt: aPath [
	| bytes |
	bytes := (self kindAt: aPath) == #file ifTrue: [ self bytesAt: aPath ] ifFalse: [ ByteArray new ].
	^ entries at: aPath put: (BinaryFileStream named: aPath pathString holding: bytes)
]

{ #category : 'writing' }
MemoryStore >> createDirectory: aPath [
	self createDirectoryAt: aPath
]

{ #category : 'testing' }
MemoryStore >> isDiskFileSystem [
	^ false
]

{ #category : 'testing' }
MemoryStore >> isMemoryFileSystem [
	^ self isDiskFileSystem not
]

{ #category : 'testing' }
MemoryStore >> mayChange: aPath [
	^ true
]
