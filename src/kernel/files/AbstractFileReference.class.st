"
The superclass that libraries extend to add methods to file references.
"
Class {
	#name : 'AbstractFileReference',
	#superclass : 'Object',
	#instVars : [ 'path' ],
	#package : 'Kernel'
}
