"
A file could not be deleted.
"
Class {
	#name : 'CannotDeleteFileException',
	#superclass : 'FileException',
	#package : 'Kernel'
}
