"
A plain instance variable.
"
Class {
	#name : 'InstanceVariableSlot',
	#superclass : 'IndexedSlot',
	#package : 'Kernel'
}

{ #category : 'testing' }
InstanceVariableSlot >> needsFullDefinition [
	^ self class ~~ InstanceVariableSlot
]
