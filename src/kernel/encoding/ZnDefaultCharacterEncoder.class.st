"
The encoder that is used where an encoding's name is not known.
"
Class {
	#name : 'ZnDefaultCharacterEncoder',
	#superclass : 'DynamicVariable',
	#package : 'Kernel'
}

{ #category : 'accessing' }
ZnDefaultCharacterEncoder >> default [
	"Answer UTF-8."

	^ ZnCharacterEncoder utf8
]
