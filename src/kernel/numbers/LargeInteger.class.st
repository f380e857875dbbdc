"
I am an integer beyond the range of SmallInteger. My bytes hold my magnitude, lowest first, and my class gives my sign.
"
Class {
	#name : 'LargeInteger',
	#superclass : 'Integer',
	#type : 'bytes',
	#package : 'Kernel'
}

{ #category : 'testing' }
LargeInteger class >> isAbstract [

	^ self == LargeInteger
]

{ #category : 'testing' }
LargeInteger >> isLarge [
	"Answer whether the receiver is too long for a small integer."

	^ true
]

{ #category : 'bytes' }
LargeInteger >> byteAt: index [
	"Answer a byte of the magnitude, counting from the lowest."

	^ index > self basicSize ifTrue: [ 0 ] ifFalse: [ self basicAt: index ]
]

{ #category : 'bytes' }
LargeInteger >> byteAt: index put: aByte [
	"Change a byte of the magnitude, counting from the lowest."

	^ self basicAt: index put: aByte
]

{ #category : 'bytes' }
LargeInteger >> bytesCount [
	"Answer how many bytes the magnitude takes."

	^ self basicSize
]

{ #category : 'bytes' }
LargeInteger >> bitStringLength [
	"Answer how many bits bitString shows."

	^ self bytesCount * 8 + 1
]

{ #category : 'bytes' }
LargeInteger >> replaceFrom: start to: stop with: anInteger startingAt: sourceStart [
	"Overwrite bytes of the magnitude with those of anInteger."

	start to: stop do: [ :index | self byteAt: index put: (anInteger byteAt: index - start + sourceStart) ]
]
