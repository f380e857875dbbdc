"
A variable that each process sets for itself.
"
Class {
	#name : 'ProcessLocalVariable',
	#superclass : 'ProcessSpecificVariable',
	#package : 'Kernel'
}

{ #category : 'accessing' }
ProcessLocalVariable class >> value: anObject [
	"Set the value in the running process."

	self soleInstance value: anObject
]

{ #category : 'accessing' }
ProcessLocalVariable >> value: anObject [
	"Set the value in the running process."

	Processor activeProcess psValueAt: self put: anObject
]
