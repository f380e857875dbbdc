"
An operation on numbers has no result.
"
Class {
	#name : 'ArithmeticError',
	#superclass : 'Error',
	#package : 'Kernel'
}
