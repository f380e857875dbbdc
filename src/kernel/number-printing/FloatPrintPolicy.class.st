"
My value decides how many digits floats print with: an ExactFloatPrintPolicy unless value:during: says otherwise.
"
Class {
	#name : 'FloatPrintPolicy',
	#superclass : 'DynamicVariable',
	#package : 'Kernel'
}

{ #category : 'printing' }
FloatPrintPolicy class >> absPrint: aFloat on: aStream base: base [
	"Write the magnitude of aFloat by the policy in force."
	"(FloatPrintPolicy value: InexactFloatPrintPolicy new during: [ (0.1 + 0.2) printString ]) >>> '0.3'"

	self value absPrint: aFloat on: aStream base: base
]

{ #category : 'accessing' }
FloatPrintPolicy >> default [

	^ ExactFloatPrintPolicy new
]
