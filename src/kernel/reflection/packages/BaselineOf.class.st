"
The superclass of the classes that say how Metacello loads a project. Only their post-load methods are used, by LateSetUp.
"
Class {
	#name : 'BaselineOf',
	#superclass : 'Object',
	#package : 'Kernel'
}
