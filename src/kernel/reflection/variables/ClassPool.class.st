"
A class's class variables by name.
"
Class {
	#name : 'ClassPool',
	#superclass : 'DictionaryView',
	#instVars : [ 'owner' ],
	#package : 'Kernel'
}

{ #category : 'instance creation' }
ClassPool class >> of: aClass [
	^ self new setOwner: aClass
]

{ #category : 'accessing' }
ClassPool >> keys [
	^ owner classVarNames
]

{ #category : 'accessing' }
ClassPool >> at: aSymbol ifAbsent: aBlock [
	^ (owner hasClassVarNamed: aSymbol) ifTrue: [ owner classVarNamed: aSymbol ] ifFalse: [ aBlock value ]
]

{ #category : 'accessing' }
ClassPool >> at: aSymbol put: anObject [
	^ owner classVarNamed: aSymbol put: anObject
]

{ #category : 'private' }
ClassPool >> setOwner: aClass [
	owner := aClass
]
