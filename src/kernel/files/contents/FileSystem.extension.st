Extension { #name : 'FileSystem' }

{ #category : 'listing' }
FileSystem >> childNamesAt: aPath [
	^ (self referenceTo: aPath) childNames
]

{ #category : 'listing' }
FileSystem >> childNamesAt: aPath do: aBlock [
	(self childNamesAt: aPath) do: aBlock
]

{ #category : 'listing' }
FileSystem >> childrenAt: aPath do: aBlock [
	(self childrenAt: aPath) do: aBlock
]

{ #category : 'listing' }
FileSystem >> directoriesAt: aPath [
	^ (self childrenAt: aPath) select: [ :each | self isDirectory: each ]
]

{ #category : 'listing' }
FileSystem >> directoriesAt: aPath do: aBlock [
	(self directoriesAt: aPath) do: aBlock
]

{ #category : 'listing' }
FileSystem >> directoryNamesAt: aPath [
	^ (self referenceTo: aPath) directoryNames
]

{ #category : 'listing' }
FileSystem >> filesAt: aPath [
	^ (self childrenAt: aPath) select: [ :each | self isFile: each ]
]

{ #category : 'listing' }
FileSystem >> filesAt: aPath do: aBlock [
	(self filesAt: aPath) do: aBlock
]

{ #category : 'listing' }
FileSystem >> fileNamesAt: aPath [
	^ (self referenceTo: aPath) fileNames
]

{ #category : 'listing' }
FileSystem >> entryAt: aPath [
	^ (self referenceTo: aPath) entry
]

{ #category : 'listing' }
FileSystem >> entriesAt: aPath [
	^ (self referenceTo: aPath) entries
]

{ #category : 'listing' }
FileSystem >> hasChildren: aPath [
	^ (self referenceTo: aPath) hasChildren
]

{ #category : 'listing' }
FileSystem >> sizeOf: aPath [
	^ (self referenceTo: aPath) size
]

{ #category : 'streams' }
FileSystem >> readStreamOn: aPath [
	^ (self referenceTo: aPath) readStream
]

{ #category : 'streams' }
FileSystem >> writeStreamOn: aPath [
	^ (self referenceTo: aPath) writeStream
]

{ #category : 'streams' }
FileSystem >> binaryReadStreamOn: aPath [
	^ (self referenceTo: aPath) binaryReadStream
]

{ #category : 'streams' }
FileSystem >> binaryWriteStreamOn: aPath [
	^ (self referenceTo: aPath) binaryWriteStream
]

{ #category : 'changing' }
FileSystem >> copy: aPath toReference: aReference [
	(self referenceTo: aPath) copyTo: aReference
]

{ #category : 'changing' }
FileSystem >> rename: source to: destination [
	self move: source to: destination
]
