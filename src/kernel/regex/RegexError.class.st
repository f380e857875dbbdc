"
I report a problem with a regular expression.
"
Class {
	#name : 'RegexError',
	#superclass : 'Error',
	#package : 'Kernel'
}
