"
An object that holds its own dependents. Those of other objects are kept in a table here.
"
Class {
	#name : 'Model',
	#superclass : 'Object',
	#instVars : [ 'dependents', 'announcer' ],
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

{ #category : 'accessing' }
Model >> announcer [
	^ announcer ifNil: [ announcer := Announcer new ]
]

{ #category : 'copying' }
Model >> postCopy [
	dependents := announcer := nil
]
