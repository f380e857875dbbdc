Extension { #name : 'FileReference' }

{ #category : 'ston' }
FileReference >> stonOn: aWriter [
	self fileSystem isDiskFileSystem ifFalse: [ ^ super stonOn: aWriter ].
	aWriter writeObject: self named: STONFileReference stonName listSingleton: self path pathString
]
