"
I am an integer above SmallInteger maxVal.
"
Class {
	#name : 'LargePositiveInteger',
	#superclass : 'LargeInteger',
	#type : 'bytes',
	#package : 'Kernel'
}

{ #category : 'testing' }
LargePositiveInteger >> negative [

	^ false
]
