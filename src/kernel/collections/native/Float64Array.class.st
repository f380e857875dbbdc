"
A fixed number of floats in double precision. A slot that is nil reads as 0.0.
"
Class {
	#name : 'Float64Array',
	#superclass : 'ArrayedCollection',
	#type : 'variable',
	#package : 'Kernel'
}

{ #category : 'accessing' }
Float64Array >> at: index [
	"Answer the float at index."

	^ (self basicAt: index) ifNil: [ 0.0 ]
]

{ #category : 'accessing' }
Float64Array >> at: index put: aNumber [
	"Store aNumber at index as a float, and answer it."

	self basicAt: index put: aNumber asFloat.
	^ aNumber
]

{ #category : 'accessing' }
Float64Array >> defaultElement [
	"Answer the element that a new array is filled with."

	^ 0.0
]
