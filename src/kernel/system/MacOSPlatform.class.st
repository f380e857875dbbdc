"
The Mac, for code that asks what its conventions are.
"
Class {
	#name : 'MacOSPlatform',
	#superclass : 'OSPlatform',
	#package : 'Kernel'
}

{ #category : 'testing' }
MacOSPlatform >> isLinux [
	"Answer false."

	^ false
]

{ #category : 'testing' }
MacOSPlatform >> isMacOS [
	"Answer true."

	^ true
]

{ #category : 'testing' }
MacOSPlatform >> isMacOSX [
	"Answer true."

	^ true
]
