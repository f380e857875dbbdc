"
I am a float that is very large, very small, infinite or NaN, and so lives in memory.
"
Class {
	#name : 'BoxedFloat64',
	#superclass : 'Float',
	#type : 'bytes',
	#package : 'Kernel'
}

{ #category : 'instance creation' }
BoxedFloat64 class >> basicNew [

	^ self allocate: 8
]

{ #category : 'private' }
BoxedFloat64 class >> allocate: byteCount [

	<primitive: 'basicNewSized'>
	^ self primitiveFailed
]
