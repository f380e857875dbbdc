"
Lets any object be installed as a method, or a method under another selector: the class gets a real method that forwards to it.
"
Class {
	#name : 'MethodStandIn',
	#superclass : 'Object',
	#classVars : [ 'Installed' ],
	#package : 'Kernel'
}

{ #category : 'forwarding' }
MethodStandIn class >> sourceForwarding: aSelector to: anObject [
	| names pattern |
	Installed ifNil: [ Installed := OrderedCollection new ].
	Installed add: anObject.
	names := (1 to: aSelector numArgs) collect: [ :each | 'argument' , each printString ].
	pattern := names ifEmpty: [ aSelector ] ifNotEmpty: [
		' ' join: (aSelector keywords asArray with: names collect: [ :keyword :each | keyword , ' ' , each ]) ].
	^ '{1} <standIn: {2}> ^ (MethodStandIn at: {2}) run: {3} with: \{ {4} \} in: self' format: {
		pattern. Installed size. aSelector printString. '. ' join: names }
]

{ #category : 'forwarding' }
MethodStandIn class >> at: index [
	^ Installed at: index
]

{ #category : 'forwarding' }
MethodStandIn class >> behind: aCompiledMethod [
	"Answer the object that the method forwards to, or else the method."

	Installed ifNil: [ ^ aCompiledMethod ].
	^ (aCompiledMethod pragmaAt: #standIn:)
		ifNil: [ aCompiledMethod ]
		ifNotNil: [ :pragma | self at: (pragma argumentAt: 1) ]
]
