"
There is no such time of day.
"
Class {
	#name : 'TimeError',
	#superclass : 'Error',
	#package : 'Kernel'
}
