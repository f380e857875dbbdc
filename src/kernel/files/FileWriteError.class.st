"
A file could not be written.
"
Class {
	#name : 'FileWriteError',
	#superclass : 'FileException',
	#package : 'Kernel'
}
