"
A path from the root.
"
Class {
	#name : 'AbsolutePath',
	#superclass : 'Path',
	#package : 'Kernel'
}

{ #category : 'accessing' }
AbsolutePath >> pathString [
	^ '/' , ('/' join: segments)
]

{ #category : 'testing' }
AbsolutePath >> isAbsolute [
	^ true
]

{ #category : 'printing' }
AbsolutePath >> printOn: aStream [
	aStream nextPutAll: (self isEmpty ifTrue: [ 'Path root' ] ifFalse: [ 'Path' ]).
	segments do: [ :each | aStream nextPutAll: ' / '; print: each ]
]
