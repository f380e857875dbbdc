Extension { #name : 'Behavior' }

{ #category : 'compiling' }
Behavior >> compile: source [
	"Add or replace a method, for the rest of this run, and answer its selector."

	^ self compile: source classified: nil
]

{ #category : 'compiling' }
Behavior >> compile: source classified: protocol [
	"Add or replace a method in that protocol, and answer its selector."

	^ (self compiler protocol: protocol; install: source) selector
]

{ #category : 'compiling' }
Behavior >> compile: source classified: protocol notifying: requestor [
	^ self compile: source classified: protocol
]

{ #category : 'compiling' }
Behavior >> compileSilently: source [
	^ self compile: source
]

{ #category : 'compiling' }
Behavior >> compileSilently: source classified: protocol [
	^ self compile: source classified: protocol
]

{ #category : 'compiling' }
Behavior >> addSelector: aSelector withMethod: aCompiledMethod [
	"Install the method, by compiling its source in this class."

	aCompiledMethod selector == aSelector ifFalse: [ ^ self error: 'A method can only be installed under its own selector' ].
	self compile: aCompiledMethod sourceCode classified: aCompiledMethod protocolName
]

{ #category : 'compiling' }
Behavior >> addSelectorSilently: aSelector withMethod: aCompiledMethod [
	self addSelector: aSelector withMethod: aCompiledMethod
]

{ #category : 'compiling' }
Behavior >> classify: aSelector under: protocol [
	self compile: (self sourceCodeAt: aSelector) classified: protocol
]

{ #category : 'compiling' }
Behavior >> removeSelector: aSelector [
	"Remove this class's own method for the selector, if it has one."

	self compiledMethodAt: aSelector ifPresent: [ :method |
		self removeSelectorSilently: aSelector.
		SystemAnnouncer announce: (MethodRemoved method: method) ]
]

{ #category : 'compiling' }
Behavior >> removeSelectorSilently: aSelector [
	<primitive: 'removeMethod'>
	^ self primitiveFailed
]
