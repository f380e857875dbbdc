"
I report a regular expression that is not well formed.
"
Class {
	#name : 'RegexSyntaxError',
	#superclass : 'RegexError',
	#instVars : [ 'position' ],
	#package : 'Kernel'
}

{ #category : 'signaling' }
RegexSyntaxError class >> signal: message at: index [
	"Signal that the pattern goes wrong at that character."

	^ self new position: index; signal: message
]

{ #category : 'accessing' }
RegexSyntaxError >> position [
	"Answer where in the pattern the problem was found."

	^ position
]

{ #category : 'accessing' }
RegexSyntaxError >> position: index [

	position := index
]
