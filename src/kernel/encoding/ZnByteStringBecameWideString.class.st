"
Pharo signals this when a buffer has to widen. Here strings widen in place, so handlers for it are never needed.
"
Class {
	#name : 'ZnByteStringBecameWideString',
	#superclass : 'Error',
	#package : 'Kernel'
}
