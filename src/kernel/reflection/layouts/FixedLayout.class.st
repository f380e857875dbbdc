"
Named variables only.
"
Class {
	#name : 'FixedLayout',
	#superclass : 'PointerLayout',
	#package : 'Kernel'
}
