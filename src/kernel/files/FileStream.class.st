"
How older Pharo opened a file by name. The streams are those of FileReference.
"
Class {
	#name : 'FileStream',
	#superclass : 'Object',
	#package : 'Kernel'
}

{ #category : 'instance creation' }
FileStream class >> readOnlyFileNamed: aName [
	^ aName asFileReference readStream
]

{ #category : 'instance creation' }
FileStream class >> readOnlyFileNamed: aName do: aBlock [
	^ aName asFileReference readStreamDo: aBlock
]

{ #category : 'instance creation' }
FileStream class >> fileNamed: aName [
	"Pharo's stream both reads and writes. This one reads a file that exists, and else writes it."

	^ aName asFileReference exists ifTrue: [ self readOnlyFileNamed: aName ] ifFalse: [ self newFileNamed: aName ]
]

{ #category : 'instance creation' }
FileStream class >> fileNamed: aName do: aBlock [
	^ aBlock value: (self fileNamed: aName)
]

{ #category : 'instance creation' }
FileStream class >> newFileNamed: aName [
	^ aName asFileReference writeStreamIfPresent: [ FileExists signalWith: aName asFileReference ]
]

{ #category : 'instance creation' }
FileStream class >> newFileNamed: aName do: aBlock [
	^ aBlock value: (self newFileNamed: aName)
]

{ #category : 'instance creation' }
FileStream class >> forceNewFileNamed: aName [
	^ aName asFileReference ensureDelete; writeStream
]

{ #category : 'instance creation' }
FileStream class >> forceNewFileNamed: aName do: aBlock [
	^ aBlock value: (self forceNewFileNamed: aName)
]

{ #category : 'standard streams' }
FileStream class >> stdout [
	^ Stdio stdout
]

{ #category : 'standard streams' }
FileStream class >> stderr [
	^ Stdio stderr
]
