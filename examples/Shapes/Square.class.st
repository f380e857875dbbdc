"
I am an oblong whose sides are all as long.
"
Class {
	#name : 'Square',
	#superclass : 'Oblong',
	#package : 'Shapes'
}

{ #category : 'instance creation' }
Square class >> side: aLength [
	"(Square side: 5) area >>> 25"

	^ self width: aLength height: aLength
]

{ #category : 'examples' }
Square class >> staircaseArea [
	"Answer the area of four squares, each a step higher than the last."

	| total |
	total := 0.
	1 to: 4 do: [ :step |
		| square |
		square := self side: step.
		total := total + square area ].
	^ total
]

{ #category : 'printing' }
Square >> description [

	^ super description , ' and side ' , width printString
]
