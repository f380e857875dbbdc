"
I report a date that does not exist, or text that is not a date.
"
Class {
	#name : 'DateError',
	#superclass : 'Error',
	#package : 'Kernel'
}
