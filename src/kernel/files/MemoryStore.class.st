"
The files behind `FileSystem memory`: each path has its bytes, or #directory.
"
Class {
	#name : 'MemoryStore',
	#superclass : 'Object',
	#instVars : [ 'entries' ],
	#package : 'Kernel'
}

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

{ #category : 'reading' }
MemoryStore >> kindAt: aPath [
	^ entries at: aPath ifPresent: [ :entry | entry == #directory ifTrue: [ entry ] ifFalse: [ #file ] ]
]

{ #category : 'reading' }
MemoryStore >> bytesAt: aPath [
	^ (entries at: aPath) contents
]

{ #category : 'reading' }
MemoryStore >> namesAt: aPath [
	^ (entries keys select: [ :each | each isRoot not and: [ each isChildOf: aPath ] ] thenCollect: [ :each | each basename ]) sorted
]

{ #category : 'writing' }
MemoryStore >> at: aPath putBytes: aStream [
	entries at: aPath put: aStream
]

{ #category : 'writing' }
MemoryStore >> createDirectoryAt: aPath [
	entries at: aPath put: #directory
]

{ #category : 'writing' }
MemoryStore >> deleteAt: aPath [
	entries removeKey: aPath
]

{ #category : 'writing' }
MemoryStore >> createFile: aPath [
	self at: aPath putBytes: ByteArray new writeStream
]
