"
The order of bytes in a number, as every run sees it.
"
Class {
	#name : 'EndianDetector',
	#superclass : 'Object',
	#package : 'Kernel'
}

{ #category : 'accessing' }
EndianDetector class >> endianness [
	^ Smalltalk endianness
]

{ #category : 'testing' }
EndianDetector class >> isBigEndian [
	^ Smalltalk isBigEndian
]

{ #category : 'testing' }
EndianDetector class >> isLittleEndian [
	^ Smalltalk isLittleEndian
]
