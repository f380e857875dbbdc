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

{ #category : 'converting' }
String >> asVmPathName [
	^ self utf8Encoded asString
]

{ #category : 'converting' }
String >> asFileLocatorOrReference [
	^ self asFileReference asFileLocatorOrReference
]

{ #category : 'accessing' }
String >> asFileName [
	^ self collect: [ :each | ('/\:*?"<>|' includes: each) ifTrue: [ $# ] ifFalse: [ each ] ]
]
