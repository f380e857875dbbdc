"
An Array that Pharo would not count as keeping its elements alive. Here it keeps them, like any other.
"
Class {
	#name : 'WeakArray',
	#superclass : 'Array',
	#type : 'weak',
	#package : 'Kernel'
}
