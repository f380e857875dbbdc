"
Named variables, then indexed ones.
"
Class {
	#name : 'VariableLayout',
	#superclass : 'AbstractLayout',
	#package : 'Kernel'
}
