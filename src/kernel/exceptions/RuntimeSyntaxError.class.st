"
A method with a syntax error was called.
"
Class {
	#name : 'RuntimeSyntaxError',
	#superclass : 'Error',
	#package : 'Kernel'
}
