"
There is no such file, or it is outside the workspace.
"
Class {
	#name : 'FileDoesNotExistException',
	#superclass : 'FileException',
	#package : 'Kernel'
}
