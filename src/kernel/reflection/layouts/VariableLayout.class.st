"
Named variables, then indexed ones.
"
Class {
	#name : 'VariableLayout',
	#superclass : 'PointerLayout',
	#package : 'Kernel'
}
