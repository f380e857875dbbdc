"
32-bit Windows, for code that asks what its conventions are.
"
Class {
	#name : 'Win32Platform',
	#superclass : 'WinPlatform',
	#package : 'Kernel'
}
