"
The colour of text.
"
Class {
	#name : 'TextColor',
	#superclass : 'TextAttribute',
	#instVars : [ 'color' ],
	#package : 'Kernel'
}

{ #category : 'instance creation' }
TextColor class >> black [
	"Answer the attribute for black text."

	^ self color: Color black
]

{ #category : 'instance creation' }
TextColor class >> blue [
	"Answer the attribute for blue text."

	^ self color: Color blue
]

{ #category : 'instance creation' }
TextColor class >> color: aColor [
	"Answer the attribute for text of aColor."

	^ self new color: aColor
]

{ #category : 'instance creation' }
TextColor class >> gray [
	"Answer the attribute for gray text."

	^ self color: Color gray
]

{ #category : 'instance creation' }
TextColor class >> green [
	"Answer the attribute for green text."

	^ self color: Color green
]

{ #category : 'instance creation' }
TextColor class >> red [
	"Answer the attribute for red text."

	^ self color: Color red
]

{ #category : 'instance creation' }
TextColor class >> cyan [
	"Answer the attribute for cyan text."

	^ self color: Color cyan
]

{ #category : 'instance creation' }
TextColor class >> magenta [
	"Answer the attribute for magenta text."

	^ self color: Color magenta
]

{ #category : 'instance creation' }
TextColor class >> white [
	"Answer the attribute for white text."

	^ self color: Color white
]

{ #category : 'instance creation' }
TextColor class >> yellow [
	"Answer the attribute for yellow text."

	^ self color: Color yellow
]

{ #category : 'accessing' }
TextColor >> color [
	"Answer the colour."

	^ color
]

{ #category : 'accessing' }
TextColor >> color: aColor [
	"Set the colour."

	color := aColor
]

{ #category : 'testing' }
TextColor >> dominates: anAttribute [
	"Answer whether anAttribute is a colour too."

	^ self class == anAttribute class
]

{ #category : 'comparing' }
TextColor >> = anObject [
	"Answer whether anObject is the same colour."

	^ self class == anObject class and: [ color = anObject color ]
]

{ #category : 'comparing' }
TextColor >> hash [
	"Answer a hash of the colour."

	^ color hash
]
