"
The standard streams. What is written to them goes to the Transcript, and there is nothing to read.
"
Class {
	#name : 'Stdio',
	#superclass : 'Object',
	#package : 'Kernel'
}

{ #category : 'accessing' }
Stdio class >> stdout [
	"Answer a stream that takes text, or bytes in UTF-8."

	^ [ StdioStream new ] once
]

{ #category : 'accessing' }
Stdio class >> stderr [
	^ self stdout
]

{ #category : 'accessing' }
Stdio class >> stdin [
	^ #[] readStream
]
