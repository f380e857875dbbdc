"
A variable, as an object that can read and write it.
"
Class {
	#name : 'Variable',
	#superclass : 'Object',
	#instVars : [ 'name', 'definingClass' ],
	#package : 'Kernel'
}

{ #category : 'instance creation' }
Variable class >> named: aSymbol [
	^ self named: aSymbol in: nil
]

{ #category : 'instance creation' }
Variable class >> named: aSymbol in: aClass [
	^ self new setName: aSymbol asSymbol in: aClass
]

{ #category : 'accessing' }
Variable >> name [
	^ name
]

{ #category : 'accessing' }
Variable >> definingClass [
	^ definingClass
]

{ #category : 'accessing' }
Variable >> owningClass [
	^ definingClass
]

{ #category : 'comparing' }
Variable >> = other [
	^ self class == other class and: [ name == other name and: [ definingClass == other definingClass ] ]
]

{ #category : 'comparing' }
Variable >> hash [
	^ name hash
]

{ #category : 'testing' }
Variable >> isInstanceVariable [
	^ false
]

{ #category : 'testing' }
Variable >> isClassVariable [
	^ false
]

{ #category : 'testing' }
Variable >> isGlobalVariable [
	^ false
]

{ #category : 'printing' }
Variable >> printOn: aStream [
	aStream print: name; nextPutAll: ' => '; print: self class
]

{ #category : 'private' }
Variable >> setName: aSymbol in: aClass [
	name := aSymbol.
	definingClass := aClass
]
