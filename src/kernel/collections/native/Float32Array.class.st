"
A fixed number of floats, each rounded to single precision.
"
Class {
	#name : 'Float32Array',
	#superclass : 'ArrayedCollection',
	#type : 'words',
	#package : 'Kernel'
}

{ #category : 'accessing' }
Float32Array >> at: index [
	"Answer the float at index."

	^ Float fromIEEE32Bit: (self basicAt: index)
]

{ #category : 'accessing' }
Float32Array >> at: index put: aNumber [
	"Store aNumber at index in single precision, and answer it."

	self basicAt: index put: aNumber asFloat asIEEE32BitWord.
	^ aNumber
]

{ #category : 'accessing' }
Float32Array >> defaultElement [
	"Answer the element that a new array is filled with."

	^ 0.0
]

{ #category : 'arithmetic' }
Float32Array >> *= operand [
	"Multiply element by element, in place."

	self overwriteWith: self * operand
]

{ #category : 'arithmetic' }
Float32Array >> += operand [
	"Add element by element, in place."

	self overwriteWith: self + operand
]

{ #category : 'arithmetic' }
Float32Array >> -= operand [
	"Subtract element by element, in place."

	self overwriteWith: self - operand
]

{ #category : 'arithmetic' }
Float32Array >> /= operand [
	"Divide element by element, in place."

	self overwriteWith: self / operand
]

{ #category : 'arithmetic' }
Float32Array >> \\= operand [
	"Take the modulo element by element, in place."

	self overwriteWith: self \\ operand
]

{ #category : 'arithmetic' }
Float32Array >> dot: aSequence [
	"Answer the sum of the products of the matching elements."

	^ (self asArray * aSequence asArray) inject: 0.0 into: #+
]

{ #category : 'arithmetic' }
Float32Array >> sum [
	"Answer the sum of the elements."

	^ self inject: 0.0 into: #+
]

{ #category : 'converting' }
Float32Array >> asFloatArray [
	"Answer the receiver."

	^ self
]

{ #category : 'private' }
Float32Array >> overwriteWith: aSequence [

	self replaceFrom: 1 to: self size with: aSequence
]
