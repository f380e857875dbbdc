"
Like VariableLayout; in Pharo the indexed variables are weak.
"
Class {
	#name : 'WeakLayout',
	#superclass : 'AbstractLayout',
	#package : 'Kernel'
}
