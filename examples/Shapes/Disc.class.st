"
I am a circle and all that lies inside it.
"
Class {
	#name : 'Disc',
	#superclass : 'Shape',
	#instVars : [
		'radius'
	],
	#package : 'Shapes'
}

{ #category : 'instance creation' }
Disc class >> radius: aLength [

	^ self new setRadius: aLength
]

{ #category : 'measuring' }
Disc >> area [
	"(Disc radius: 10) area rounded >>> 314"

	^ Float pi * radius squared
]

{ #category : 'initialization' }
Disc >> initialize [

	super initialize.
	self setRadius: 1
]

{ #category : 'private' }
Disc >> setRadius: aLength [

	radius := aLength
]
