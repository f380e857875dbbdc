"
The superclass of the classes that say how Metacello loads a project. They load here, but are not used.
"
Class {
	#name : 'BaselineOf',
	#superclass : 'Object',
	#package : 'Kernel'
}
