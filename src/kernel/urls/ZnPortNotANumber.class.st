"
Signalled for a URL whose port is not a number.
"
Class {
	#name : 'ZnPortNotANumber',
	#superclass : 'Error',
	#package : 'Kernel'
}
