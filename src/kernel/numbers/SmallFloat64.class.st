"
I am a float of moderate exponent, which is stored without taking memory.
"
Class {
	#name : 'SmallFloat64',
	#superclass : 'Float',
	#type : 'immediate',
	#package : 'Kernel'
}

{ #category : 'testing' }
SmallFloat64 >> isImmediateObject [

	^ true
]

{ #category : 'copying' }
SmallFloat64 >> shallowCopy [

	^ self
]
