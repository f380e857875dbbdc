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
Behavior >> addSelector: aSelector withMethod: aMethod [
	"Install a method under the selector. Any other object is sent `run:with:in:` in place of one."

	| isMethod |
	isMethod := aMethod class == CompiledMethod.
	(isMethod and: [ aMethod selector == aSelector ]) ifTrue: [ ^ self compile: aMethod sourceCode classified: aMethod protocolName ].
	self compile: (MethodStandIn sourceForwarding: aSelector to: aMethod)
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

{ #category : 'accessing' }
Behavior >> addAndClassifySelector: aSelector withMethod: aMethod inProtocol: protocol [
	self addSelector: aSelector withMethod: aMethod; classify: aSelector under: protocol
]

{ #category : 'accessing' }
Behavior >> compile: source classified: protocol withStamp: aStamp notifying: requestor [
	^ self compile: source classified: protocol
]

{ #category : 'accessing' }
Behavior >> compile: source notifying: requestor [
	^ self compile: source
]

{ #category : 'accessing' }
Behavior >> compileAll [
	"Methods follow their class by themselves."
]

{ #category : 'accessing' }
Behavior >> recompile: aSelector [
	"Methods follow their class by themselves."
]
