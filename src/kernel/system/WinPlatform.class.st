"
Windows, for code that asks what its conventions are.
"
Class {
	#name : 'WinPlatform',
	#superclass : 'OSPlatform',
	#package : 'Kernel'
}

{ #category : 'accessing' }
WinPlatform >> lineEnding [
	"Answer CRLF."

	^ String crlf
]

{ #category : 'testing' }
WinPlatform >> isUnix [
	"Answer false."

	^ false
]

{ #category : 'testing' }
WinPlatform >> isLinux [
	"Answer false."

	^ false
]

{ #category : 'testing' }
WinPlatform >> isWindows [
	"Answer true."

	^ true
]
