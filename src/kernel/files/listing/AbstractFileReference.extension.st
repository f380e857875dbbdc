Extension { #name : 'AbstractFileReference' }

{ #category : 'enumerating' }
AbstractFileReference >> childNames [
	"Answer the names in the folder, sorted."

	self refuseIfOutside.
	self isDirectory ifFalse: [ ^ DirectoryDoesNotExist signalWith: self ].
	^ self fileSystem store namesAt: self absolutePath
]

{ #category : 'enumerating' }
AbstractFileReference >> children [
	"Answer the files and folders in the folder."

	^ self childNames collect: [ :each | self / each ]
]

{ #category : 'enumerating' }
AbstractFileReference >> files [
	^ self children select: [ :each | each isFile ]
]

{ #category : 'enumerating' }
AbstractFileReference >> directories [
	^ self children select: [ :each | each isDirectory ]
]

{ #category : 'enumerating' }
AbstractFileReference >> fileNames [
	^ self files collect: [ :each | each basename ]
]

{ #category : 'enumerating' }
AbstractFileReference >> directoryNames [
	^ self directories collect: [ :each | each basename ]
]

{ #category : 'enumerating' }
AbstractFileReference >> allChildren [
	"Answer the receiver and everything below it, level by level."

	| all visited |
	all := OrderedCollection with: self.
	visited := 0.
	[ visited < all size ] whileTrue: [
		visited := visited + 1.
		(all at: visited) isDirectory ifTrue: [ all addAll: (all at: visited) children ] ].
	^ all asArray
]

{ #category : 'enumerating' }
AbstractFileReference >> allFiles [
	^ self allChildren select: [ :each | each isFile ]
]

{ #category : 'enumerating' }
AbstractFileReference >> allDirectories [
	^ self allChildren select: [ :each | each isDirectory ]
]

{ #category : 'enumerating' }
AbstractFileReference >> childrenMatching: patterns [
	"Answer the children whose names match one of the patterns, which are separated by semicolons."

	^ self children select: [ :each | each matchesAny: patterns ]
]

{ #category : 'enumerating' }
AbstractFileReference >> filesMatching: patterns [
	^ self files select: [ :each | each matchesAny: patterns ]
]

{ #category : 'enumerating' }
AbstractFileReference >> directoriesMatching: patterns [
	^ self directories select: [ :each | each matchesAny: patterns ]
]

{ #category : 'enumerating' }
AbstractFileReference >> allChildrenMatching: patterns [
	^ self allChildren select: [ :each | each matchesAny: patterns ]
]

{ #category : 'enumerating' }
AbstractFileReference >> entries [
	^ self children collect: [ :each | each entry ]
]

{ #category : 'enumerating' }
AbstractFileReference >> allEntries [
	^ self allChildren collect: [ :each | each entry ]
]

{ #category : 'enumerating' }
AbstractFileReference >> entry [
	self requireExistence.
	^ FileSystemDirectoryEntry reference: self asFileReference
]

{ #category : 'enumerating' }
AbstractFileReference >> glob: aBlock [
	^ self allChildren select: [ :each | aBlock value: each entry ]
]

{ #category : 'enumerating' }
AbstractFileReference >> allDirectoriesMatching: patterns [
	^ self allDirectories select: [ :each | each matchesAny: patterns ]
]
