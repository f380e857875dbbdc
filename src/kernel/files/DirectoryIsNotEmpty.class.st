"
A folder with something in it cannot be deleted.
"
Class {
	#name : 'DirectoryIsNotEmpty',
	#superclass : 'FileSystemError',
	#package : 'Kernel'
}
