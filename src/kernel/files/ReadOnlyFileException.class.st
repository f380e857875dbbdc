"
A run tried to change the disk.
"
Class {
	#name : 'ReadOnlyFileException',
	#superclass : 'FileException',
	#package : 'Kernel'
}

{ #category : 'private' }
ReadOnlyFileException >> standardMessageText [
	^ fileName , ' cannot be changed: a run only reads the disk. `FileLocator temp` and `FileSystem memory` can be written to.'
]
