"
A variable with a value of its own in each process. Use a subclass, or an instance of one, as the variable.
"
Class {
	#name : 'ProcessSpecificVariable',
	#superclass : 'Object',
	#instVars : [ 'index' ],
	#classInstVars : [ 'soleInstance' ],
	#package : 'Kernel'
}

{ #category : 'accessing' }
ProcessSpecificVariable class >> soleInstance [
	^ soleInstance ifNil: [ soleInstance := self new ]
]

{ #category : 'accessing' }
ProcessSpecificVariable class >> value [
	"Answer the value in the running process."

	^ self soleInstance value
]

{ #category : 'accessing' }
ProcessSpecificVariable class >> isInheritable [
	"Answer whether a forked process starts with its parent's value."

	^ false
]

{ #category : 'accessing' }
ProcessSpecificVariable class >> resetSoleInstance [
	soleInstance := nil
]

{ #category : 'accessing' }
ProcessSpecificVariable >> value [
	"Answer the value in the running process."

	^ self valueOrNil ifNil: [ self default ]
]

{ #category : 'accessing' }
ProcessSpecificVariable >> valueOrNil [
	^ Processor activeProcess psValueAt: self
]

{ #category : 'accessing' }
ProcessSpecificVariable >> default [
	"Answer the value for a process that has set none."

	^ nil
]

{ #category : 'accessing' }
ProcessSpecificVariable >> isInheritable [
	^ self class isInheritable
]

{ #category : 'accessing' }
ProcessSpecificVariable >> installValue: anObject intoForked: newProcess from: parentProcess [
	newProcess psValueAt: self put: anObject
]

{ #category : 'accessing' }
ProcessSpecificVariable >> index [
	^ index
]

{ #category : 'initialization' }
ProcessSpecificVariable >> initialize [
	"The key of this variable in each process's values."

	index := self
]
