"
Reads and writes JSON as arrays, dictionaries, strings, numbers, Booleans and nil.
"
Class {
	#name : 'STONJSON',
	#superclass : 'Object',
	#package : 'Kernel'
}

{ #category : 'reading' }
STONJSON class >> fromStream: aStream [
	"Answer the next value in aStream."

	^ STON fromStream: aStream
]

{ #category : 'reading' }
STONJSON class >> fromString: aString [
	"Answer the value that aString describes."
	"(STONJSON fromString: '[4, null]') >>> #(4 nil)"

	^ STON fromString: aString
]

{ #category : 'writing' }
STONJSON class >> put: anObject onStream: aStream [
	"Write anObject as JSON."

	STON put: anObject asJsonOnStream: aStream
]

{ #category : 'writing' }
STONJSON class >> put: anObject onStreamPretty: aStream [
	"Write anObject as indented JSON."

	STON put: anObject asJsonOnStreamPretty: aStream
]

{ #category : 'writing' }
STONJSON class >> toString: anObject [
	"Answer the JSON for anObject."

	^ STON toJsonString: anObject
]

{ #category : 'writing' }
STONJSON class >> toStringPretty: anObject [
	"Answer indented JSON for anObject."

	^ STON toJsonStringPretty: anObject
]
