"
A string that may hold characters above 255.
"
Class {
	#name : 'WideString',
	#superclass : 'String',
	#package : 'Kernel'
}

{ #category : 'instance creation' }
WideString class >> from: aString [
	"Answer a WideString with the characters of aString."

	^ self withAll: aString asString
]

{ #category : 'accessing' }
WideString >> wordAt: index [
	"Answer the code point of the character at index."

	^ (self at: index) codePoint
]

{ #category : 'accessing' }
WideString >> wordAt: index put: codePoint [
	"Store the character with that code point at index."

	^ self byteAt: index put: codePoint
]

{ #category : 'testing' }
WideString >> isWideString [
	"Answer true: the characters may be above 255."

	^ true
]
