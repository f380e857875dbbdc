"
Signalled for text that is not valid STON.
"
Class {
	#name : 'STONReaderError',
	#superclass : 'Error',
	#instVars : [ 'streamPosition' ],
	#package : 'Kernel'
}

{ #category : 'signalling' }
STONReaderError class >> signal: message streamPosition: position [
	"Signal message about that position of the input."

	^ self new streamPosition: position; signal: message
]

{ #category : 'accessing' }
STONReaderError >> messageText [
	"Answer the message, after the position if that is known."

	^ streamPosition ifNil: [ super messageText ] ifNotNil: [ 'At character {1}: {2}' format: { streamPosition. super messageText } ]
]

{ #category : 'accessing' }
STONReaderError >> streamPosition [
	"Answer where in the input the fault is, or nil."

	^ streamPosition
]

{ #category : 'accessing' }
STONReaderError >> streamPosition: position [
	"Set where in the input the fault is."

	streamPosition := position
]
