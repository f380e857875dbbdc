"
A name that no scope defines.
"
Class {
	#name : 'UndeclaredVariable',
	#superclass : 'Variable',
	#package : 'Kernel'
}

{ #category : 'testing' }
UndeclaredVariable >> isUndeclaredVariable [
	^ true
]
