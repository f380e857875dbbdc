"
An entry of a dictionary, which compares and hashes as its key does.
"
Class {
	#name : 'LookupKey',
	#superclass : 'Magnitude',
	#instVars : [ 'key' ],
	#package : 'Kernel'
}

{ #category : 'instance creation' }
LookupKey class >> key: anObject [
	"Answer an entry with that key."

	^ self basicNew key: anObject
]

{ #category : 'accessing' }
LookupKey >> key [
	"Answer the key."

	^ key
]

{ #category : 'accessing' }
LookupKey >> key: anObject [
	"Set the key."

	key := anObject
]

{ #category : 'accessing' }
LookupKey >> name [
	"Answer the key if it is a string, otherwise its printed form."

	^ key isString ifTrue: [ key ] ifFalse: [ key printString ]
]

{ #category : 'comparing' }
LookupKey >> < anEntry [
	"Answer whether this key is less than that of anEntry."

	^ key < anEntry key
]

{ #category : 'comparing' }
LookupKey >> = anObject [
	"Answer whether anObject is a like entry with an equal key."

	^ self species == anObject species and: [ key = anObject key ]
]

{ #category : 'comparing' }
LookupKey >> hash [
	"Answer the hash of the key."

	^ key hash
]

{ #category : 'printing' }
LookupKey >> printOn: aStream [
	"Write the key."

	key printOn: aStream
]
