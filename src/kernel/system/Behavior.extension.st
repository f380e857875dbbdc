Extension { #name : 'Behavior' }

{ #category : 'sessions' }
Behavior >> startUp [
	"Do nothing; a class redefines this to prepare for a new session."
]

{ #category : 'sessions' }
Behavior >> startUp: isNewSession [
	"Prepare for a new session."

	self startUp
]

{ #category : 'sessions' }
Behavior >> shutDown [
	"Do nothing; a class redefines this to prepare for the end of a session."
]

{ #category : 'sessions' }
Behavior >> shutDown: isQuitting [
	"Prepare for the end of a session."

	self shutDown
]

{ #category : 'sessions' }
Behavior >> cleanUp [
	"Do nothing; a class redefines this to drop its caches."
]
