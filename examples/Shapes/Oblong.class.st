"
I am a figure with four right angles.
"
Class {
	#name : 'Oblong',
	#superclass : 'Shape',
	#instVars : [
		'width',
		'height'
	],
	#package : 'Shapes'
}

{ #category : 'instance creation' }
Oblong class >> width: aWidth height: aHeight [

	^ self new setWidth: aWidth height: aHeight
]

{ #category : 'measuring' }
Oblong >> area [
	"(Oblong width: 3 height: 4) area >>> 12"

	^ width * height
]

{ #category : 'initialization' }
Oblong >> initialize [

	super initialize.
	self setWidth: 1 height: 1
]

{ #category : 'measuring' }
Oblong >> perimeter [
	"(Oblong width: 3 height: 4) perimeter >>> 14"

	^ 2 * (width + height)
]

{ #category : 'private' }
Oblong >> setWidth: aWidth height: aHeight [

	width := aWidth.
	height := aHeight
]
