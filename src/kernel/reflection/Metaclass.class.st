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

{ #category : 'accessing' }
Metaclass >> traitUsers [
	^ self soleInstance traitUsers collect: [ :each | each classSide ]
]

{ #category : 'accessing' }
Metaclass >> users [
	^ self traitUsers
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

{ #category : 'variables' }
Metaclass >> allInstVarNames [
	"Answer the names of the variables that every class has, then of the class-side ones."

	^ (self superclass ifNil: [ Class ]) allInstVarNames , self instVarNames
]

{ #category : 'variables' }
Metaclass >> instSize [
	^ self allInstVarNames size
]

{ #category : 'variables' }
Metaclass >> instVarIndexFor: aString [
	^ self allInstVarNames indexOf: aString asSymbol
]
