"
A deprecated method was called. The code goes on, unless `Deprecation raiseWarning: true` was sent.
"
Class {
	#name : 'Deprecation',
	#superclass : 'Warning',
	#instVars : [ 'deprecatedMethod', 'sendingMethod', 'explanationString' ],
	#classVars : [ 'RaiseWarning' ],
	#package : 'Kernel'
}

{ #category : 'signalling' }
Deprecation class >> signalFor: aContext explanation: aString [
	^ self new context: aContext; explanation: aString; signal
]

{ #category : 'settings' }
Deprecation class >> raiseWarning [
	^ RaiseWarning ifNil: [ false ]
]

{ #category : 'settings' }
Deprecation class >> raiseWarning: aBoolean [
	RaiseWarning := aBoolean
]

{ #category : 'settings' }
Deprecation class >> showWarning [
	^ false
]

{ #category : 'settings' }
Deprecation class >> showWarning: aBoolean [
	"Deprecations are never logged."
]

{ #category : 'settings' }
Deprecation class >> activateTransformations [
	^ false
]

{ #category : 'settings' }
Deprecation class >> activateTransformations: aBoolean [
	"A run never rewrites source."
]

{ #category : 'signalling' }
Deprecation >> defaultAction [
	^ self class raiseWarning ifTrue: [ super defaultAction ]
]

{ #category : 'accessing' }
Deprecation >> deprecatedMethodName [
	^ deprecatedMethod printString
]

{ #category : 'accessing' }
Deprecation >> sendingMethodName [
	^ sendingMethod printString
]

{ #category : 'accessing' }
Deprecation >> explanationString [
	^ explanationString
]

{ #category : 'accessing' }
Deprecation >> explanation: aString [
	explanationString := aString
]

{ #category : 'accessing' }
Deprecation >> context: aContext [
	deprecatedMethod := aContext method.
	sendingMethod := aContext sender method
]

{ #category : 'private' }
Deprecation >> standardMessageText [
	^ 'The method {1} called from {2} has been deprecated. {3}' format: { self deprecatedMethodName. self sendingMethodName. explanationString }
]
