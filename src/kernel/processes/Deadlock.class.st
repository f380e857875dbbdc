"
Every process waits for a semaphore that no other can signal.
"
Class {
	#name : 'Deadlock',
	#superclass : 'Error',
	#package : 'Kernel'
}
