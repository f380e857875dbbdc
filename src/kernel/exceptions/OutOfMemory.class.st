"
An allocation was refused. Exhausting the heap budget is not this: that ends the run.
"
Class {
	#name : 'OutOfMemory',
	#superclass : 'Error',
	#package : 'Kernel'
}
