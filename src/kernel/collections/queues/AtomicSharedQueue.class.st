"
Pharo's queue without locks whose next waits for an element.
"
Class {
	#name : 'AtomicSharedQueue',
	#superclass : 'WaitfreeQueue',
	#package : 'Kernel'
}
