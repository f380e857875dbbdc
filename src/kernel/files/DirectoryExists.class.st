"
The folder is there already.
"
Class {
	#name : 'DirectoryExists',
	#superclass : 'FileSystemError',
	#package : 'Kernel'
}
