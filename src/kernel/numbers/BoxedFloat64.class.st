"
I am a float that lives in memory, because my exponent is too far from zero for a SmallFloat64.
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
