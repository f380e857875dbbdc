"
An instance variable.
"
Class {
	#name : 'Slot',
	#superclass : 'Variable',
	#package : 'Kernel'
}

{ #category : 'accessing' }
Slot >> read: anObject [
	"Answer this variable's value in the object."

	^ anObject instVarAt: self index
]

{ #category : 'accessing' }
Slot >> write: aValue to: anObject [
	"Set this variable in the object."

	^ anObject instVarAt: self index put: aValue
]

{ #category : 'accessing' }
Slot >> index [
	^ definingClass instVarIndexFor: name
]

{ #category : 'testing' }
Slot >> isInstanceVariable [
	^ true
]

{ #category : 'testing' }
Slot >> isVisible [
	^ true
]

{ #category : 'testing' }
Slot >> isVirtual [
	^ false
]

{ #category : 'visiting' }
Slot >> acceptVisitor: aVisitor node: aNode [
	^ aVisitor visitInstanceVariableNode: aNode
]

{ #category : 'converting' }
Slot >> asSlot [
	^ self
]

{ #category : 'initialization' }
Slot >> initialize: anObject [
	"Give the variable its first value in the object; a plain one stays nil."
]
