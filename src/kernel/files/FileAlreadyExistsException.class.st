"
A new file was asked for, and there is one of that name.
"
Class {
	#name : 'FileAlreadyExistsException',
	#superclass : 'FileException',
	#package : 'Kernel'
}
