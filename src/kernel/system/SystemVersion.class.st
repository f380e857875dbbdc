"
The version of Pharo that the built-in library follows.
"
Class {
	#name : 'SystemVersion',
	#superclass : 'Object',
	#package : 'Kernel'
}

{ #category : 'accessing' }
SystemVersion class >> current [
	^ self new
]

{ #category : 'accessing' }
SystemVersion >> major [
	^ 12
]

{ #category : 'accessing' }
SystemVersion >> minor [
	^ 0
]

{ #category : 'accessing' }
SystemVersion >> version [
	^ 'Pharo' , self dottedMajorMinor
]

{ #category : 'accessing' }
SystemVersion >> dottedMajorMinor [
	^ self major printString , '.' , self minor printString
]

{ #category : 'accessing' }
SystemVersion >> imageVersionString [
	^ self version
]

{ #category : 'accessing' }
SystemVersion >> shortVersionString [
	^ self version
]

{ #category : 'accessing' }
SystemVersion >> majorMinor [
	^ self major printString , self minor printString
]
