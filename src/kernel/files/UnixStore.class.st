"
The disk as every run sees it, with slashes between names.
"
Class {
	#name : 'UnixStore',
	#superclass : 'DiskStore',
	#package : 'Kernel'
}
