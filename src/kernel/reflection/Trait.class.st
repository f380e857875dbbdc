"
A set of methods and variables that classes take in as if they were their own.
"
Class {
	#name : 'Trait',
	#superclass : 'Class',
	#package : 'Kernel'
}

{ #category : 'accessing' }
Trait >> users [
	^ (Smalltalk allClassesAndTraits select: [ :each | each traits includes: self ]) asIdentitySet
]

{ #category : 'accessing' }
Trait >> traitUsers [
	^ self users
]

{ #category : 'accessing' }
Trait >> classTrait [
	^ self class
]

{ #category : 'accessing' }
Trait >> basicNew [
	^ self error: 'A trait has no instances'
]

{ #category : 'accessing' }
Trait >> isUsed [
	^ self users notEmpty
]

{ #category : 'testing' }
Trait >> isTrait [
	^ true
]

{ #category : 'testing' }
Trait >> isClass [
	^ false
]
