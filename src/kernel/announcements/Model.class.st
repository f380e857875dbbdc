"
An object that holds its own dependents. Those of other objects are kept in a table here.
"
Class {
	#name : 'Model',
	#superclass : 'Object',
	#instVars : [ 'dependents' ],
	#classVars : [ 'DependentsByObject' ],
	#package : 'Kernel'
}

{ #category : 'accessing' }
Model class >> dependentsByObject [
	^ DependentsByObject ifNil: [ DependentsByObject := IdentityDictionary new ]
]

{ #category : 'accessing' }
Model >> myDependents [
	^ dependents
]

{ #category : 'accessing' }
Model >> myDependents: anArray [
	dependents := anArray
]

{ #category : 'copying' }
Model >> postCopy [
	dependents := nil
]
