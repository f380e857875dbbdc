"
An Array that does not keep its elements alive: those that nothing else refers to turn into nil.
"
Class {
	#name : 'WeakArray',
	#superclass : 'Array',
	#type : 'weak',
	#package : 'Kernel'
}
