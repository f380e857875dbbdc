Extension { #name : 'String' }

{ #category : 'files' }
String >> asFileReference [
	"Answer the file or folder at this path. A run can read those inside the workspace, and write none."

	^ FileSystem disk referenceTo: self
]

{ #category : 'files' }
String >> asPath [
	^ Path from: self
]
