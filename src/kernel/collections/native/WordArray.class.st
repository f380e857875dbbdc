"
A fixed number of unsigned 32-bit integers.
"
Class {
	#name : 'WordArray',
	#superclass : 'ArrayedCollection',
	#type : 'words',
	#package : 'Kernel'
}

{ #category : 'accessing' }
WordArray >> byteSize [
	"Answer the number of bytes that the elements take."

	^ self size * 4
]

{ #category : 'accessing' }
WordArray >> defaultElement [
	"Answer the element that a new array is filled with."

	^ 0
]

{ #category : 'converting' }
WordArray >> asWordArray [
	"Answer the receiver."

	^ self
]
