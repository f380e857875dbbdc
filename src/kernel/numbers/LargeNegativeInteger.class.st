"
I am an integer below SmallInteger minVal.
"
Class {
	#name : 'LargeNegativeInteger',
	#superclass : 'LargeInteger',
	#type : 'bytes',
	#package : 'Kernel'
}

{ #category : 'testing' }
LargeNegativeInteger >> negative [

	^ true
]
