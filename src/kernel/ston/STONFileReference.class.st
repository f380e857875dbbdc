"
Reads FILE['a/b'], which is how a reference to the disk is written.
"
Class {
	#name : 'STONFileReference',
	#superclass : 'Object',
	#package : 'Kernel'
}

{ #category : 'ston' }
STONFileReference class >> stonName [
	^ #FILE
]

{ #category : 'ston' }
STONFileReference class >> fromSton: aReader [
	^ aReader parseListSingleton asFileReference
]
