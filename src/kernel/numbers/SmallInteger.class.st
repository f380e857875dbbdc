"
I am an integer that fits in 61 bits, sign included. I take no memory, and equal ones of me are identical.
"
Class {
	#name : 'SmallInteger',
	#superclass : 'Integer',
	#type : 'immediate',
	#package : 'Kernel'
}

{ #category : 'constants' }
SmallInteger class >> maxVal [
	"Answer the greatest small integer."

	^ 1152921504606846975
]

{ #category : 'constants' }
SmallInteger class >> minVal [
	"Answer the least small integer."

	^ -1152921504606846976
]

{ #category : 'instance creation' }
SmallInteger class >> basicNew [

	^ self new
]

{ #category : 'testing' }
SmallInteger >> isLarge [
	"Answer whether the receiver is too long for a small integer."

	^ false
]

{ #category : 'testing' }
SmallInteger >> isImmediateObject [

	^ true
]

{ #category : 'copying' }
SmallInteger >> shallowCopy [

	^ self
]

{ #category : 'copying' }
SmallInteger >> deepCopy [

	^ self
]

{ #category : 'bytes' }
SmallInteger >> byteAt: index [
	"Answer a byte of the magnitude, counting from the lowest."

	^ (self abs bitShift: 8 - (8 * index)) bitAnd: 255
]

{ #category : 'bytes' }
SmallInteger >> byteAt: index put: aByte [

	^ self error: 'A SmallInteger cannot be changed'
]

{ #category : 'bytes' }
SmallInteger >> bytesCount [
	"Answer how many bytes the magnitude takes."
	"256 bytesCount >>> 2"

	^ self highBitOfMagnitude + 7 // 8 max: 1
]

{ #category : 'bytes' }
SmallInteger >> bitStringLength [
	"Answer how many bits bitString shows."

	^ 61
]
