"
A file on the disk, by name, whose streams hold bytes.
"
Class {
	#name : 'File',
	#superclass : 'Object',
	#instVars : [ 'name' ],
	#package : 'Kernel'
}

{ #category : 'instance creation' }
File class >> named: aString [
	^ self new named: aString
]

{ #category : 'files' }
File class >> openForReadFileNamed: aString [
	^ (self named: aString) readStream
]

{ #category : 'files' }
File class >> openForWriteFileNamed: aString [
	^ (self named: aString) writeStream
]

{ #category : 'files' }
File class >> exists: aString [
	^ aString asFileReference exists
]

{ #category : 'files' }
File class >> isFile: aString [
	^ aString asFileReference isFile
]

{ #category : 'files' }
File class >> isDirectory: aString [
	^ aString asFileReference isDirectory
]

{ #category : 'files' }
File class >> deleteFile: aString [
	aString asFileReference delete
]

{ #category : 'files' }
File class >> createDirectory: aString [
	aString asFileReference createDirectory
]

{ #category : 'files' }
File class >> delimiter [
	^ $/
]

{ #category : 'accessing' }
File >> name [
	^ name
]

{ #category : 'accessing' }
File >> named: aString [
	name := aString
]

{ #category : 'accessing' }
File >> basename [
	^ name asFileReference basename
]

{ #category : 'accessing' }
File >> size [
	^ name asFileReference size
]

{ #category : 'accessing' }
File >> exists [
	^ name asFileReference exists
]

{ #category : 'accessing' }
File >> delete [
	name asFileReference ensureDelete
]

{ #category : 'streams' }
File >> readStream [
	^ name asFileReference binaryReadStream
]

{ #category : 'streams' }
File >> readStreamDo: aBlock [
	^ name asFileReference binaryReadStreamDo: aBlock
]

{ #category : 'streams' }
File >> writeStream [
	^ name asFileReference binaryWriteStream
]

{ #category : 'streams' }
File >> writeStreamDo: aBlock [
	^ name asFileReference binaryWriteStreamDo: aBlock
]

{ #category : 'streams' }
File >> openForRead [
	^ self readStream
]

{ #category : 'streams' }
File >> openForWrite [
	^ self writeStream
]

{ #category : 'streams' }
File >> openForWrite: isForWriting [
	^ isForWriting ifTrue: [ self writeStream ] ifFalse: [ self readStream ]
]

{ #category : 'streams' }
File >> openForAppend [
	^ self writeStream setToEnd; yourself
]
