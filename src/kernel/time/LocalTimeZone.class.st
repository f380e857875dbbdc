"
I am the time zone of the machine, at its present offset.
"
Class {
	#name : 'LocalTimeZone',
	#superclass : 'AbstractTimeZone',
	#package : 'Kernel'
}

{ #category : 'accessing' }
LocalTimeZone >> offset [

	^ Duration seconds: self offsetInSeconds
]

{ #category : 'accessing' }
LocalTimeZone >> name [

	^ 'Local Time'
]

{ #category : 'accessing' }
LocalTimeZone >> abbreviation [

	^ 'LT' , (self offset negative ifTrue: [ '-' ] ifFalse: [ '+' ]) , self offset hours abs printString , ':'
		, (self offset minutes abs printStringPadded: 2)
]

{ #category : 'converting' }
LocalTimeZone >> asFixedTimeZone [
	"Answer a zone that keeps the present offset."

	^ TimeZone offset: self offset name: self name abbreviation: self abbreviation
]

{ #category : 'private' }
LocalTimeZone >> offsetInSeconds [

	<primitive: 'clockLocalOffset'>
	^ self primitiveFailed
]
