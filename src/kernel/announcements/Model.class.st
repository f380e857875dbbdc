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

{ #category : 'announcing' }
Model >> whenChangedDo: aBlock [
	"The block may take the new value, the old one, the announcement and the announcer."

	self announcer
		when: ValueChanged
		do: [ :change :sender | aBlock cull: change newValue cull: change oldValue cull: change cull: sender ]
		for: aBlock receiver
]

{ #category : 'announcing' }
Model >> whenChangedSend: aSelector to: anObject [
	self announcer when: ValueChanged send: aSelector to: anObject
]
