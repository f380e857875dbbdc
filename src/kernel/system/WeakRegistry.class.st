"
The older name of FinalizationRegistry.
"
Class {
	#name : 'WeakRegistry',
	#superclass : 'FinalizationRegistry',
	#package : 'Kernel'
}
