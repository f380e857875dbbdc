"
Where code asks for dialogs and progress bars. A run has no user interface, so messages go to the Transcript.
"
Class {
	#name : 'UIManager',
	#superclass : 'Object',
	#package : 'Kernel'
}

{ #category : 'accessing' }
UIManager class >> default [
	^ self new
]

{ #category : 'user interaction' }
UIManager >> displayProgress: aString from: min to: max during: aBlock [
	^ aString displayProgressFrom: min to: max during: aBlock
]

{ #category : 'user interaction' }
UIManager >> informUser: aString during: aBlock [
	^ aBlock value
]

{ #category : 'user interaction' }
UIManager >> informUserDuring: aBlock [
	^ aBlock asJob run
]

{ #category : 'user interaction' }
UIManager >> showWaitCursorWhile: aBlock [
	^ aBlock value
]

{ #category : 'user interaction' }
UIManager >> defer: aBlock [
	aBlock value
]

{ #category : 'user interaction' }
UIManager >> alert: aString [
	self inform: aString
]

{ #category : 'user interaction' }
UIManager >> request: aString [
	"Ask for a text; `valueSupplyingAnswer:` must answer."

	^ self confirm: aString
]

{ #category : 'user interaction' }
UIManager >> request: aString initialAnswer: default [
	^ (self request: aString) in: [ :answer | answer == #default ifTrue: [ default ] ifFalse: [ answer ] ]
]

{ #category : 'accessing' }
UIManager >> request: aString initialAnswer: default title: title [
	^ self request: aString initialAnswer: default
]

{ #category : 'accessing' }
UIManager >> confirm: aString label: label [
	^ self confirm: aString
]

{ #category : 'accessing' }
UIManager >> alert: aString title: title [
	self alert: aString
]
