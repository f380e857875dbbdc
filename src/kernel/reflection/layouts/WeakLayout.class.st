"
Like VariableLayout; in Pharo the indexed variables are weak.
"
Class {
	#name : 'WeakLayout',
	#superclass : 'PointerLayout',
	#package : 'Kernel'
}
