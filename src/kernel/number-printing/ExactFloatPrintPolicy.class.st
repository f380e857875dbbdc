"
I print a float with the fewest digits that read back as the same float.
"
Class {
	#name : 'ExactFloatPrintPolicy',
	#superclass : 'Object',
	#package : 'Kernel'
}

{ #category : 'printing' }
ExactFloatPrintPolicy >> absPrint: aFloat on: aStream base: base [

	aFloat absPrintExactlyOn: aStream base: base
]
