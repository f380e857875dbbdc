"
I report a regular expression that is well formed but cannot be used.
"
Class {
	#name : 'RegexCompilationError',
	#superclass : 'RegexError',
	#package : 'Kernel'
}
