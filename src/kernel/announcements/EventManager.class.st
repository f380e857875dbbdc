"
An object that holds its own actions for named events. Those of other objects are kept in a table here.
"
Class {
	#name : 'EventManager',
	#superclass : 'Object',
	#instVars : [ 'actionMap' ],
	#classVars : [ 'ActionMaps' ],
	#package : 'Kernel'
}

{ #category : 'accessing' }
EventManager class >> actionMaps [
	^ ActionMaps ifNil: [ ActionMaps := IdentityDictionary new ]
]

{ #category : 'events' }
EventManager >> actionMap [
	^ actionMap ifNil: [ actionMap := IdentityDictionary new ]
]

{ #category : 'events' }
EventManager >> releaseActionMap [
	actionMap := nil
]

{ #category : 'copying' }
EventManager >> postCopy [
	self releaseActionMap
]
