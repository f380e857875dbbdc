"
The real files behind `FileSystem disk`. The primitives refuse every path that leads outside the workspace.
"
Class {
	#name : 'DiskStore',
	#superclass : 'Object',
	#package : 'Kernel'
}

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

{ #category : 'reading' }
DiskStore >> kindAt: aPath [
	"Answer #file, #directory, #outside or nil."

	^ self kindOf: aPath pathString
]

{ #category : 'reading' }
DiskStore >> bytesAt: aPath [
	^ self bytesOf: aPath pathString
]

{ #category : 'reading' }
DiskStore >> namesAt: aPath [
	^ self namesIn: aPath pathString
]

{ #category : 'writing' }
DiskStore >> at: aPath putBytes: aStream [
	self refuseToChange: aPath
]

{ #category : 'writing' }
DiskStore >> createDirectoryAt: aPath [
	self refuseToChange: aPath
]

{ #category : 'writing' }
DiskStore >> deleteAt: aPath [
	self refuseToChange: aPath
]

{ #category : 'private' }
DiskStore >> refuseToChange: aPath [
	ReadOnlyFileException signalWith: aPath pathString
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
