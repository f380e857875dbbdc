"
A stream that both reads and writes a sequence.
"
Class {
	#name : 'ReadWriteStream',
	#superclass : 'WriteStream',
	#package : 'Kernel'
}

{ #category : 'accessing' }
ReadWriteStream >> contents [
	"Answer a copy of all the elements, wherever the position is."

	^ collection copyFrom: 1 to: self noteEnd
]

{ #category : 'accessing' }
ReadWriteStream >> readStream [
	"Answer a stream that reads all the elements from the start."

	^ self contents readStream
]

{ #category : 'reading' }
ReadWriteStream >> next [
	"Answer the next element, or nil at the end."

	^ self atEnd ifFalse: [ collection at: (position := position + 1) ]
]

{ #category : 'comparing' }
ReadWriteStream >> = anObject [
	"Answer whether anObject is a like stream with equal elements and the same position."

	^ self class == anObject class and: [ position = anObject position and: [ self contents = anObject contents ] ]
]

{ #category : 'comparing' }
ReadWriteStream >> hash [
	"Answer a hash of the position and the elements."

	^ self contents hash bitXor: position hash
]
