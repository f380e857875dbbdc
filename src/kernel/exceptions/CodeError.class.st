"
Code given to the compiler at run time has a syntax error.
"
Class {
	#name : 'CodeError',
	#superclass : 'Error',
	#package : 'Kernel'
}
