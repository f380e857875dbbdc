"
A dictionary has no such value.
"
Class {
	#name : 'ValueNotFound',
	#superclass : 'NotFound',
	#package : 'Kernel'
}

{ #category : 'accessing' }
ValueNotFound >> value [
	^ object
]

{ #category : 'accessing' }
ValueNotFound >> value: anObject [
	object := anObject
]

{ #category : 'private' }
ValueNotFound >> standardMessageText [
	^ 'value ' , super standardMessageText
]
