"
I am a flat figure. My subclasses know their area, and I compare and describe them.
"
Class {
	#name : 'Shape',
	#superclass : 'Object',
	#package : 'Shapes'
}

{ #category : 'measuring' }
Shape >> area [
	"Answer how much of the plane I cover."

	^ self subclassResponsibility
]

{ #category : 'printing' }
Shape >> description [
	"Answer my kind and my area, in words."

	^ self class printString , ' of area ' , self area printString
]

{ #category : 'comparing' }
Shape >> isLargerThan: aShape [
	"((Square side: 3) isLargerThan: (Oblong width: 2 height: 4)) >>> true"

	^ self area > aShape area
]
