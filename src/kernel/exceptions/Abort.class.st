"
The user gave up an operation.
"
Class {
	#name : 'Abort',
	#superclass : 'Exception',
	#package : 'Kernel'
}
