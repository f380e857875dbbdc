"
What a folder knows about one of its files.
"
Class {
	#name : 'FileSystemDirectoryEntry',
	#superclass : 'Object',
	#instVars : [ 'reference' ],
	#package : 'Kernel'
}

{ #category : 'instance creation' }
FileSystemDirectoryEntry class >> reference: aReference [
	^ self new setReference: aReference
]

{ #category : 'instance creation' }
FileSystemDirectoryEntry class >> fileSystem: aFileSystem path: aPath [
	^ self reference: (aFileSystem referenceTo: aPath)
]

{ #category : 'accessing' }
FileSystemDirectoryEntry >> reference [
	^ reference
]

{ #category : 'accessing' }
FileSystemDirectoryEntry >> asFileReference [
	^ reference
]

{ #category : 'accessing' }
FileSystemDirectoryEntry >> name [
	^ reference basename
]

{ #category : 'accessing' }
FileSystemDirectoryEntry >> size [
	^ reference size
]

{ #category : 'accessing' }
FileSystemDirectoryEntry >> creation [
	^ reference creationTime
]

{ #category : 'accessing' }
FileSystemDirectoryEntry >> modification [
	^ reference modificationTime
]

{ #category : 'printing' }
FileSystemDirectoryEntry >> printOn: aStream [
	aStream nextPutAll: 'DirectoryEntry: '; print: reference
]

{ #category : 'reflective operations' }
FileSystemDirectoryEntry >> doesNotUnderstand: aMessage [
	^ (reference respondsTo: aMessage selector)
		ifTrue: [ aMessage sendTo: reference ]
		ifFalse: [ super doesNotUnderstand: aMessage ]
]

{ #category : 'private' }
FileSystemDirectoryEntry >> setReference: aReference [
	reference := aReference
]
