"
Interrupts a block that `valueWithin:onTimeout:` gave too little time.
"
Class {
	#name : 'TimedOut',
	#superclass : 'Notification',
	#package : 'Kernel'
}
