"
64-bit Windows, for code that asks what its conventions are.
"
Class {
	#name : 'Win64Platform',
	#superclass : 'WinPlatform',
	#package : 'Kernel'
}
