"
Well-known folders. Without an image, its folder is the working directory.
"
Class {
	#name : 'FileLocator',
	#superclass : 'AbstractFileReference',
	#package : 'Kernel'
}

{ #category : 'accessing' }
FileLocator class >> workingDirectory [
	"Answer the folder that relative paths start from."

	^ FileSystem workingDirectory
]

{ #category : 'accessing' }
FileLocator class >> cwd [
	^ self workingDirectory
]

{ #category : 'accessing' }
FileLocator class >> imageDirectory [
	^ self workingDirectory
]

{ #category : 'accessing' }
FileLocator class >> root [
	^ FileSystem root
]

{ #category : 'accessing' }
FileLocator class >> temp [
	"Answer a folder for temporary files, which is in memory."

	^ [ (FileSystem memory / 'tmp') ensureCreateDirectory ] once
]

{ #category : 'accessing' }
FileLocator class >> localDirectory [
	^ self temp
]

{ #category : 'accessing' }
FileLocator class >> cache [
	^ self temp
]

{ #category : 'accessing' }
FileLocator class >> home [
	"Answer an empty folder in memory, since a run cannot see the user's own."

	^ [ (self temp fileSystem / 'home') ensureCreateDirectory ] once
]

{ #category : 'accessing' }
FileLocator class >> documents [
	^ (self home / 'Documents') ensureCreateDirectory
]

{ #category : 'accessing' }
FileLocator class >> desktop [
	^ (self home / 'Desktop') ensureCreateDirectory
]

{ #category : 'accessing' }
FileLocator class >> preferences [
	^ (self home / '.config') ensureCreateDirectory
]

{ #category : 'accessing' }
FileLocator class >> userData [
	^ (self home / '.local' / 'share') ensureCreateDirectory
]
