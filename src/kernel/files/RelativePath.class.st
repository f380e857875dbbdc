"
A path from the working directory.
"
Class {
	#name : 'RelativePath',
	#superclass : 'Path',
	#package : 'Kernel'
}

{ #category : 'accessing' }
RelativePath >> pathString [
	^ self isEmpty ifTrue: [ '.' ] ifFalse: [ '/' join: segments ]
]

{ #category : 'testing' }
RelativePath >> isAbsolute [
	^ false
]

{ #category : 'printing' }
RelativePath >> printOn: aStream [
	aStream nextPutAll: (self isEmpty ifTrue: [ 'Path workingDirectory' ] ifFalse: [ 'Path * ' ]).
	segments do: [ :each | aStream print: each ] separatedBy: [ aStream nextPutAll: ' / ' ]
]
