"
I report a time of day that does not exist, or text that is not a time.
"
Class {
	#name : 'TimeError',
	#superclass : 'Error',
	#package : 'Kernel'
}
