"
The file is there already.
"
Class {
	#name : 'FileExists',
	#superclass : 'FileSystemError',
	#package : 'Kernel'
}
