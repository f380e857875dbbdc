"
I am a local date and time packed into 32 bits, to the nearest two seconds, as in ZIP files.
"
Class {
	#name : 'DosTimestamp',
	#superclass : 'Object',
	#instVars : [ 'value' ],
	#package : 'Kernel'
}

{ #category : 'instance creation' }
DosTimestamp class >> on: bits [
	"Answer the timestamp with those bits."

	^ self new setValue: bits
]

{ #category : 'instance creation' }
DosTimestamp class >> fromDateAndTime: aMoment [
	"Answer the timestamp of aMoment's local reading."

	^ self on: aMoment asDosTimestamp
]

{ #category : 'accessing' }
DosTimestamp >> value [
	"Answer the 32 bits."

	^ value
]

{ #category : 'accessing' }
DosTimestamp >> asDateAndTime [
	"Answer the local moment."

	^ DateAndTime fromDosTimestamp: value
]

{ #category : 'comparing' }
DosTimestamp >> = anObject [

	^ self class == anObject class and: [ value = anObject value ]
]

{ #category : 'comparing' }
DosTimestamp >> hash [

	^ value hash
]

{ #category : 'private' }
DosTimestamp >> setValue: bits [

	value := bits
]
