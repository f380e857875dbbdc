"
The class of a class. It holds the class-side methods and variables, and has one instance.
"
Class {
	#name : 'Metaclass',
	#superclass : 'ClassDescription',
	#package : 'Kernel'
}

{ #category : 'accessing' }
Metaclass >> soleInstance [
	"Answer the class that this metaclass describes."
	"Object class soleInstance >>> Object"

	<primitive: 'classSoleInstance'>
	^ self primitiveFailed
]

{ #category : 'accessing' }
Metaclass >> instanceSide [
	^ self soleInstance
]

{ #category : 'accessing' }
Metaclass >> new [
	^ self error: 'A metaclass has one instance only'
]

{ #category : 'accessing' }
Metaclass >> allInstances [
	^ { self soleInstance }
]

{ #category : 'testing' }
Metaclass >> isMeta [
	^ true
]

{ #category : 'testing' }
Metaclass >> isObsolete [
	^ self soleInstance isObsolete
]

{ #category : 'testing' }
Metaclass >> isAnonymous [
	^ self soleInstance isAnonymous
]
