"
A plain instance variable. Special slots are treated as plain ones too.
"
Class {
	#name : 'InstanceVariableSlot',
	#superclass : 'Slot',
	#package : 'Kernel'
}
