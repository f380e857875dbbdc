"
Reads and writes the Smalltalk Object Notation, which extends JSON with classes, symbols and shared references.
"
Class {
	#name : 'STON',
	#superclass : 'Object',
	#package : 'Kernel'
}

{ #category : 'reading' }
STON class >> fromStream: aStream [
	"Answer the next object that aStream describes."

	^ (self reader on: aStream) next
]

{ #category : 'reading' }
STON class >> fromStreamWithComments: aStream [
	"Answer the next object that aStream describes, skipping C-style comments."

	^ (self reader on: aStream) skipComments; next
]

{ #category : 'reading' }
STON class >> fromString: aString [
	"Answer the object that aString describes."
	"(STON fromString: '[4, #a, Point[1,2]]') >>> { 4. #a. 1 @ 2 }"

	^ self fromStream: aString readStream
]

{ #category : 'reading' }
STON class >> fromStringWithComments: aString [
	"Answer the object that aString describes, skipping C-style comments."

	^ self fromStreamWithComments: aString readStream
]

{ #category : 'reading' }
STON class >> reader [
	"Answer a new reader."

	^ STONReader new
]

{ #category : 'writing' }
STON class >> jsonWriter [
	"Answer a new writer of JSON, which refuses shared objects."

	^ self writer jsonMode: true; referencePolicy: #error; yourself
]

{ #category : 'writing' }
STON class >> put: anObject asJsonOnStream: aStream [
	"Write anObject as JSON."

	(self jsonWriter on: aStream) nextPut: anObject
]

{ #category : 'writing' }
STON class >> put: anObject asJsonOnStreamPretty: aStream [
	"Write anObject as indented JSON."

	(self jsonWriter on: aStream) prettyPrint: true; nextPut: anObject
]

{ #category : 'writing' }
STON class >> put: anObject onStream: aStream [
	"Write anObject."

	(self writer on: aStream) nextPut: anObject
]

{ #category : 'writing' }
STON class >> put: anObject onStreamPretty: aStream [
	"Write anObject, indented."

	(self writer on: aStream) prettyPrint: true; nextPut: anObject
]

{ #category : 'writing' }
STON class >> toJsonString: anObject [
	"Answer the JSON for anObject."

	^ String streamContents: [ :out | self put: anObject asJsonOnStream: out ]
]

{ #category : 'writing' }
STON class >> toJsonStringPretty: anObject [
	"Answer indented JSON for anObject."

	^ String streamContents: [ :out | self put: anObject asJsonOnStreamPretty: out ]
]

{ #category : 'writing' }
STON class >> toString: anObject [
	"Answer the description of anObject."
	"(STON toString: { 4. #a. 1 @ 2 }) >>> '[4,#a,Point[1,2]]'"

	^ String streamContents: [ :out | self put: anObject onStream: out ]
]

{ #category : 'writing' }
STON class >> toStringPretty: anObject [
	"Answer the indented description of anObject."

	^ String streamContents: [ :out | self put: anObject onStreamPretty: out ]
]

{ #category : 'writing' }
STON class >> writer [
	"Answer a new writer."

	^ STONWriter new
]

{ #category : 'constants' }
STON class >> associationClass [
	"Answer the class that key : value stands for."

	^ Association
]

{ #category : 'constants' }
STON class >> classNameKey [
	"Answer the key that holds the name of a class that is not known."

	^ #className
]

{ #category : 'constants' }
STON class >> listClass [
	"Answer the class that [ ] stands for."

	^ Array
]

{ #category : 'constants' }
STON class >> mapClass [
	"Answer the class that { } stands for."

	^ Dictionary
]
