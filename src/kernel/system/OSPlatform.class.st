"
The platform as code sees it: always a Unix without environment variables, so that a run is the same everywhere.
"
Class {
	#name : 'OSPlatform',
	#superclass : 'Object',
	#package : 'Kernel'
}

{ #category : 'accessing' }
OSPlatform class >> current [
	^ self new
]

{ #category : 'accessing' }
OSPlatform >> name [
	^ 'unix'
]

{ #category : 'accessing' }
OSPlatform >> platformName [
	^ self name
]

{ #category : 'accessing' }
OSPlatform >> lineEnding [
	^ String lf
]

{ #category : 'accessing' }
OSPlatform >> environment [
	"Answer the run's own variables, which start empty and reach no other program."

	^ [ Dictionary new ] once
]

{ #category : 'accessing' }
OSPlatform >> family [
	^ #Unix
]

{ #category : 'accessing' }
OSPlatform >> current [
	^ self
]

{ #category : 'testing' }
OSPlatform >> isUnix [
	^ true
]

{ #category : 'testing' }
OSPlatform >> isMacOS [
	^ false
]

{ #category : 'testing' }
OSPlatform >> isMacOSX [
	^ false
]

{ #category : 'testing' }
OSPlatform >> isWindows [
	^ false
]

{ #category : 'testing' }
OSPlatform >> isLinux [
	^ true
]
