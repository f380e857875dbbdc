"
The layouts whose variables hold any object.
"
Class {
	#name : 'PointerLayout',
	#superclass : 'ObjectLayout',
	#package : 'Kernel'
}
