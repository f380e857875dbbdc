"
There is no such folder.
"
Class {
	#name : 'DirectoryDoesNotExist',
	#superclass : 'FileSystemError',
	#package : 'Kernel'
}
