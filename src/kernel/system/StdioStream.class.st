"
The Transcript as a binary stream, for encoders to write to.
"
Class {
	#name : 'StdioStream',
	#superclass : 'TranscriptStream',
	#instVars : [ 'pendingBytes' ],
	#package : 'Kernel'
}

{ #category : 'writing' }
StdioStream >> nextPut: aCharacterOrByte [
	aCharacterOrByte isCharacter ifTrue: [ ^ super nextPut: aCharacterOrByte ].
	pendingBytes := (pendingBytes ifNil: [ #[] ]) copyWith: aCharacterOrByte.
	pendingBytes size < self sequenceLength ifFalse: [
		[ self write: pendingBytes utf8Decoded ] ensure: [ pendingBytes := nil ] ].
	^ aCharacterOrByte
]

{ #category : 'writing' }
StdioStream >> nextPutAll: aStringOrBytes [
	^ aStringOrBytes isString ifTrue: [ super nextPutAll: aStringOrBytes ] ifFalse: [ aStringOrBytes do: [ :each | self nextPut: each ] ]
]

{ #category : 'testing' }
StdioStream >> isBinary [
	^ true
]

{ #category : 'private' }
StdioStream >> sequenceLength [
	^ 1 + (#( 16rC0 16rE0 16rF0 ) count: [ :each | pendingBytes first >= each ])
]
