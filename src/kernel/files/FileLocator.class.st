"
A path from a well-known folder. Without an image, its folder is the working directory; the user's folders are in
memory, and start empty.
"
Class {
	#name : 'FileLocator',
	#superclass : 'AbstractFileReference',
	#instVars : [ 'origin' ],
	#package : 'Kernel'
}

{ #category : 'instance creation' }
FileLocator class >> origin: aSymbol [
	^ self origin: aSymbol path: Path workingDirectory
]

{ #category : 'instance creation' }
FileLocator class >> origin: aSymbol path: aPath [
	^ self basicNew setOrigin: aSymbol path: aPath
]

{ #category : 'instance creation' }
FileLocator class >> fromString: aString ifNone: aBlock [
	^ self fromPath: aString asPath ifNone: aBlock
]

{ #category : 'instance creation' }
FileLocator class >> fromPath: aPath ifNone: aBlock [
	"Answer a locator from the nearest well-known folder that holds the path."

	| holders nearest |
	holders := (self supportedOrigins copyWithout: #root) select: [ :each |
		(self pathOf: each) = aPath or: [ (self pathOf: each) contains: aPath ] ].
	nearest := holders detectMax: [ :each | (self pathOf: each) size ].
	^ nearest ifNil: aBlock ifNotNil: [ self origin: nearest path: (aPath relativeTo: (self pathOf: nearest)) ]
]

{ #category : 'origins' }
FileLocator class >> workingDirectory [
	"Answer the folder that relative paths start from."

	^ self origin: #workingDirectory
]

{ #category : 'origins' }
FileLocator class >> cwd [
	^ self workingDirectory
]

{ #category : 'origins' }
FileLocator class >> imageDirectory [
	^ self origin: #imageDirectory
]

{ #category : 'origins' }
FileLocator class >> image [
	^ self origin: #image
]

{ #category : 'origins' }
FileLocator class >> changes [
	^ self origin: #changes
]

{ #category : 'origins' }
FileLocator class >> root [
	^ self origin: #root
]

{ #category : 'origins' }
FileLocator class >> temp [
	"Answer a folder for temporary files, which is in memory."
	"((FileLocator temp / 'a.txt') writeStreamDo: [ :out | out << 'hi' ]; contents) >>> 'hi'"

	^ self origin: #temp
]

{ #category : 'origins' }
FileLocator class >> home [
	"Answer an empty folder in memory, since a run cannot see the user's own."

	^ self origin: #home
]

{ #category : 'origins' }
FileLocator class >> localDirectory [
	^ self origin: #localDirectory
]

{ #category : 'origins' }
FileLocator class >> cache [
	^ self origin: #cache
]

{ #category : 'origins' }
FileLocator class >> documents [
	^ self origin: #documents
]

{ #category : 'origins' }
FileLocator class >> desktop [
	^ self origin: #desktop
]

{ #category : 'origins' }
FileLocator class >> downloads [
	^ self origin: #downloads
]

{ #category : 'origins' }
FileLocator class >> preferences [
	^ self origin: #preferences
]

{ #category : 'origins' }
FileLocator class >> userData [
	^ self origin: #userData
]

{ #category : 'origins' }
FileLocator class >> supportedOrigins [
	^ #( root imageDirectory workingDirectory image changes ) , self foldersInMemory keys
]

{ #category : 'accessing' }
FileLocator >> origin [
	^ origin
]

{ #category : 'accessing' }
FileLocator >> fileSystem [
	^ FileSystem disk
]

{ #category : 'accessing' }
FileLocator >> absolutePath [
	^ ((self class pathOf: origin) resolve: path) canonicalize
]

{ #category : 'accessing' }
FileLocator >> withPath: aPath [
	^ self class origin: origin path: aPath
]

{ #category : 'testing' }
FileLocator >> isAbsolute [
	^ true
]

{ #category : 'comparing' }
FileLocator >> = other [
	^ self class == other class and: [ origin == other origin and: [ path = other path ] ]
]

{ #category : 'comparing' }
FileLocator >> hash [
	^ origin hash bitXor: path hash
]

{ #category : 'converting' }
FileLocator >> resolve [
	"Answer the FileReference that the receiver stands for."

	^ self fileSystem referenceTo: self absolutePath
]

{ #category : 'converting' }
FileLocator >> asFileReference [
	^ self resolve
]

{ #category : 'converting' }
FileLocator >> asAbsolute [
	^ self
]

{ #category : 'converting' }
FileLocator >> asPath [
	^ self absolutePath
]

{ #category : 'printing' }
FileLocator >> printOn: aStream [
	aStream nextPut: ${; nextPutAll: origin; nextPut: $}.
	path do: [ :each | aStream nextPut: $/; nextPutAll: each ]
]

{ #category : 'reflective operations' }
FileLocator >> doesNotUnderstand: aMessage [
	"Libraries extend FileReference, and expect locators to follow."

	^ (FileReference canUnderstand: aMessage selector)
		ifTrue: [ aMessage sendTo: self resolve ]
		ifFalse: [ super doesNotUnderstand: aMessage ]
]

{ #category : 'private' }
FileLocator class >> foldersInMemory [
	^ [
		OrderedDictionary newFromPairs: #(
			temp 'tmp' localDirectory 'pharo-local' home 'home' cache 'home/.cache' documents 'home/Documents'
			desktop 'home/Desktop' downloads 'home/Downloads' preferences 'home/.config' userData 'home/.local/share' ) ] once
]

{ #category : 'private' }
FileLocator class >> pathOf: anOrigin [
	| working |
	self foldersInMemory at: anOrigin ifPresent: [ :name | ^ DiskStore scratchPath / name ].
	anOrigin == #root ifTrue: [ ^ Path root ].
	working := FileSystem disk workingDirectoryPath.
	(#( image changes ) includes: anOrigin) ifTrue: [ ^ working / 'Pharo' , anOrigin ].
	(self supportedOrigins includes: anOrigin) ifFalse: [ ^ self error: 'No folder is known as ' , anOrigin printString ].
	^ working
]

{ #category : 'private' }
FileLocator >> setOrigin: aSymbol path: aPath [
	origin := aSymbol.
	path := aPath
]
