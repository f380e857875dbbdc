"
A name that nothing defines was read. Resuming gives it a value for this once.
"
Class {
	#name : 'UndeclaredVariableRead',
	#superclass : 'UndeclaredVariableError',
	#package : 'Kernel'
}
