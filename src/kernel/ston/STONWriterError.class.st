"
Signalled for an object that cannot be written in the chosen mode.
"
Class {
	#name : 'STONWriterError',
	#superclass : 'Error',
	#package : 'Kernel'
}
