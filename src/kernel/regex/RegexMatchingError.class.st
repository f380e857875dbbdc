"
I report a match that could not be carried out.
"
Class {
	#name : 'RegexMatchingError',
	#superclass : 'RegexError',
	#package : 'Kernel'
}
