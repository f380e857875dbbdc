"
There is no such date.
"
Class {
	#name : 'DateError',
	#superclass : 'Error',
	#package : 'Kernel'
}
