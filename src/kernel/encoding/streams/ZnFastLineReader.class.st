"
Reads a stream of characters line by line.
"
Class {
	#name : 'ZnFastLineReader',
	#superclass : 'ZnStreamWrapper',
	#package : 'Kernel'
}

{ #category : 'accessing' }
ZnFastLineReader >> beWide [
	"Accept a hint that there are wide characters, which need no preparation here."
]

{ #category : 'enumerating' }
ZnFastLineReader >> linesDo: aBlock [
	"Evaluate aBlock with each remaining line."

	[ self atEnd ] whileFalse: [ aBlock value: self nextLine ]
]
