"
I print a float to about fifteen decimal digits, which hides small rounding errors.
"
Class {
	#name : 'InexactFloatPrintPolicy',
	#superclass : 'Object',
	#package : 'Kernel'
}

{ #category : 'printing' }
InexactFloatPrintPolicy >> absPrint: aFloat on: aStream base: base [

	aFloat absPrintInexactlyOn: aStream base: base
]
