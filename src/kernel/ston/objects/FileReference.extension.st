Extension { #name : 'FileReference' }

{ #category : 'ston' }
FileReference class >> stonName [
	"Answer the name of this class in STON."

	^ #FILE
]

{ #category : 'ston' }
FileReference class >> fromSton: aReader [
	"Answer the file on disk that aReader names next."

	^ aReader parseListSingleton asFileReference
]

{ #category : 'ston' }
FileReference >> stonOn: aWriter [
	"Write the path of a file on disk as STON."

	self fileSystem = FileSystem disk ifFalse: [ ^ aWriter error: 'Only a file on disk can be written as STON' ].
	aWriter writeObject: self listSingleton: self path pathString
]
