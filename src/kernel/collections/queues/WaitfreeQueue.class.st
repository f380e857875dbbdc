"
Pharo's queue without locks. Kernel methods are never pre-empted here, so a SharedQueue needs none either.
"
Class {
	#name : 'WaitfreeQueue',
	#superclass : 'SharedQueue',
	#package : 'Kernel'
}
