"
Compiles source at run time. What it defines lasts for this run, and never reaches a file.
"
Class {
	#name : 'OpalCompiler',
	#superclass : 'Object',
	#instVars : [ 'source', 'methodClass', 'receiver', 'bindings', 'failBlock', 'protocol', 'isScripting' ],
	#package : 'Kernel'
}

{ #category : 'accessing' }
OpalCompiler class >> evaluate: aString [
	^ self new evaluate: aString
]

{ #category : 'accessing' }
OpalCompiler class >> evaluate: aString for: anObject logged: aBoolean [
	^ self new receiver: anObject; evaluate: aString
]

{ #category : 'parsing' }
OpalCompiler class >> parserClass [
	"Answer the parser of Pharo's AST-Core if that is among the libraries, else nil."

	^ Smalltalk at: #OCParser ifAbsent: [ Smalltalk at: #RBParser ifAbsent: [ nil ] ]
]

{ #category : 'configuring' }
OpalCompiler >> source: aStringOrStream [
	source := aStringOrStream isStream ifTrue: [ aStringOrStream upToEnd ] ifFalse: [ aStringOrStream asString ]
]

{ #category : 'configuring' }
OpalCompiler >> class: aClass [
	methodClass := aClass
]

{ #category : 'configuring' }
OpalCompiler >> receiver: anObject [
	"Say what `self` is in the evaluated code."

	receiver := anObject.
	methodClass := anObject class
]

{ #category : 'configuring' }
OpalCompiler >> context: aContext [
	aContext ifNotNil: [ self receiver: aContext receiver; bindings: (aContext tempNames collect: [ :each | each -> (aContext tempNamed: each) ]) ]
]

{ #category : 'configuring' }
OpalCompiler >> bindings: associations [
	"Give the evaluated code these variables."

	bindings := associations asDictionary
]

{ #category : 'configuring' }
OpalCompiler >> failBlock: aBlock [
	"Answer this block's value on a syntax error, instead of signalling CodeError."

	failBlock := aBlock
]

{ #category : 'configuring' }
OpalCompiler >> protocol: aString [
	protocol := aString
]

{ #category : 'configuring' }
OpalCompiler >> environment: anEnvironment [
	"There is only one environment."
]

{ #category : 'configuring' }
OpalCompiler >> logged: aBoolean [
	"There is no change log."
]

{ #category : 'configuring' }
OpalCompiler >> options: anArray [
	"There is only one way to compile."
]

{ #category : 'configuring' }
OpalCompiler >> requestor: anObject [
	"There is no editor to report to."
]

{ #category : 'configuring' }
OpalCompiler >> permitUndeclared: aBoolean [
	"An undeclared name is always an error at run time only."
]

{ #category : 'compiling' }
OpalCompiler >> evaluate: aStringOrStream [
	"Evaluate the statements and answer the value of the last."
	"(OpalCompiler new evaluate: '| n | n := 3. n * n') >>> 9"

	^ self source: aStringOrStream; evaluate
]

{ #category : 'compiling' }
OpalCompiler >> evaluate [
	| names pattern method |
	names := bindings ifNil: [ #() ] ifNotNil: [ bindings keys asArray ].
	pattern := names isEmpty ifTrue: [ 'DoIt' ] ifFalse: [ ' ' join: (names collect: [ :each | 'with: ' , each ]) ].
	method := self compile: pattern , ' ^ [ ' , source , String cr , '] value' installing: false.
	method isString ifTrue: [ ^ self reject: method ].
	^ method valueWithReceiver: receiver arguments: (names collect: [ :each | bindings at: each ])
]

{ #category : 'compiling' }
OpalCompiler >> compile: aString [
	"Answer the method that the text defines, without installing it."

	^ self source: aString; compile
]

{ #category : 'compiling' }
OpalCompiler >> compile [
	| method |
	method := self compile: source installing: false.
	^ method isString ifTrue: [ self reject: method ] ifFalse: [ method ]
]

{ #category : 'compiling' }
OpalCompiler >> install: aString [
	"Add the method that the text defines to the class, and answer it."

	^ self source: aString; install
]

{ #category : 'compiling' }
OpalCompiler >> install [
	| before method |
	before := (methodClass ifNil: [ UndefinedObject ]) selectors size.
	method := self compile: source installing: true.
	method isString ifTrue: [ ^ self reject: method ].
	SystemAnnouncer announce: ((method methodClass selectors size > before ifTrue: [ MethodAdded ] ifFalse: [ MethodModified ]) method: method).
	^ method
]

{ #category : 'private' }
OpalCompiler >> reject: aString [
	^ failBlock ifNil: [ CodeError signal: aString ] ifNotNil: [ failBlock cull: aString ]
]

{ #category : 'private' }
OpalCompiler >> compile: aString installing: aBoolean [
	^ self compile: aString in: (methodClass ifNil: [ UndefinedObject ]) protocol: (protocol ifNotNil: [ protocol asString ]) installing: aBoolean
]

{ #category : 'private' }
OpalCompiler >> compile: aString in: aClass protocol: protocolName installing: aBoolean [
	"Answer the method, or the text of its first syntax error."

	<primitive: 'compileMethod'>
	^ self primitiveFailed
]

{ #category : 'private' }
OpalCompiler >> variableFor: aNode [
	(aNode whoDefines: aNode name) ifNotNil: [ :scope | | variable declarations |
		variable := (scope isSequence ifTrue: [ TemporaryVariable ] ifFalse: [ ArgumentVariable ]) named: aNode name.
		declarations := scope isSequence ifTrue: [ scope temporaries ] ifFalse: [ scope arguments ].
		^ variable definingNode: (declarations detect: [ :each | each name = aNode name ] ifNone: [ nil ]) ].
	^ ((methodClass ifNil: [ UndefinedObject ]) lookupVar: aNode name) ifNil: [ UndeclaredVariable named: aNode name ]
]

{ #category : 'parsing' }
OpalCompiler >> parse: aString [
	^ self source: aString; parse
]

{ #category : 'parsing' }
OpalCompiler >> parse [
	"Answer the syntax tree, with its variables bound. This needs Pharo's AST-Core among the libraries."

	| parser |
	parser := self class parserClass ifNil: [ Evaluation undeclared: #RBParser ].
	^ self bindVariablesIn: (isScripting == true ifTrue: [ parser parseExpression: source ] ifFalse: [ parser parseMethod: source ])
]

{ #category : 'accessing' }
OpalCompiler >> permitFaulty: aBoolean [
	"A syntax error is always reported."
]

{ #category : 'accessing' }
OpalCompiler >> isScripting: aBoolean [
	isScripting := aBoolean
]

{ #category : 'accessing' }
OpalCompiler >> bindings [
	^ bindings
]

{ #category : 'private' }
OpalCompiler >> bindVariablesIn: aNode [
	aNode nodesDo: [ :node | node isVariable ifTrue: [ node instVarNamed: #variable put: (self variableFor: node) ] ].
	^ aNode
]
