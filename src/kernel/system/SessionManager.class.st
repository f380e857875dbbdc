"
Accepts the start-up registrations that classes make when they initialise. A run never restarts, so none is ever called.
"
Class {
	#name : 'SessionManager',
	#superclass : 'Object',
	#package : 'Kernel'
}

{ #category : 'accessing' }
SessionManager class >> default [
	^ self new
]

{ #category : 'accessing' }
SessionManager >> currentSession [
	^ Smalltalk session
]

{ #category : 'registering' }
SessionManager >> registerUserClassNamed: aSymbol [
]

{ #category : 'registering' }
SessionManager >> registerSystemClassNamed: aSymbol [
]

{ #category : 'registering' }
SessionManager >> registerNetworkClassNamed: aSymbol [
]

{ #category : 'registering' }
SessionManager >> registerToolClassNamed: aSymbol [
]

{ #category : 'registering' }
SessionManager >> unregisterClassNamed: aSymbol [
]

{ #category : 'registering' }
SessionManager >> registerGuiClassNamed: aSymbol [
]

{ #category : 'registering' }
SessionManager >> registerUserClassNamed: aSymbol atPriority: anInteger [
]

{ #category : 'registering' }
SessionManager >> registerSystemClassNamed: aSymbol atPriority: anInteger [
]
