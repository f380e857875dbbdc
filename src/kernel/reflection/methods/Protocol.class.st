"
A named group of a class's methods.
"
Class {
	#name : 'Protocol',
	#superclass : 'Object',
	#instVars : [ 'name', 'owner' ],
	#package : 'Kernel'
}

{ #category : 'instance creation' }
Protocol class >> named: aString in: aClass [
	^ self new setName: aString asSymbol owner: aClass
]

{ #category : 'instance creation' }
Protocol class >> unclassified [
	^ CompiledMethod unclassified
]

{ #category : 'accessing' }
Protocol >> name [
	^ name
]

{ #category : 'accessing' }
Protocol >> methodSelectors [
	^ owner selectorsInProtocol: name
]

{ #category : 'accessing' }
Protocol >> includesSelector: aSelector [
	^ self methodSelectors includes: aSelector
]

{ #category : 'accessing' }
Protocol >> isEmpty [
	^ self methodSelectors isEmpty
]

{ #category : 'accessing' }
Protocol >> owningClass [
	^ owner
]

{ #category : 'testing' }
Protocol >> isExtensionProtocol [
	^ name beginsWith: '*'
]

{ #category : 'testing' }
Protocol >> isUnclassifiedProtocol [
	^ name == self class unclassified
]

{ #category : 'comparing' }
Protocol >> = other [
	^ self class == other class and: [ name == other name ]
]

{ #category : 'comparing' }
Protocol >> hash [
	^ name hash
]

{ #category : 'converting' }
Protocol >> asString [
	^ name asString
]

{ #category : 'printing' }
Protocol >> printOn: aStream [
	aStream nextPutAll: 'Protocol ('; nextPutAll: name; nextPut: $)
]

{ #category : 'private' }
Protocol >> setName: aSymbol owner: aClass [
	name := aSymbol.
	owner := aClass
]
