"
A method of a class. It can be read and run; its bytecode is not exposed.
"
Class {
	#name : 'CompiledMethod',
	#superclass : 'Object',
	#traits : 'TProperties',
	#classTraits : 'TProperties classTrait',
	#instVars : [ 'methodClass', 'selector', 'handle' ],
	#classVars : [ 'Properties' ],
	#package : 'Kernel'
}

{ #category : 'accessing' }
CompiledMethod class >> unclassified [
	^ #'as yet unclassified'
]

{ #category : 'accessing' }
CompiledMethod >> methodClass [
	"Answer the class that holds the method."

	^ methodClass
]

{ #category : 'accessing' }
CompiledMethod >> selector [
	"Answer the method's selector."

	^ selector
]

{ #category : 'accessing' }
CompiledMethod >> name [
	^ self printString
]

{ #category : 'accessing' }
CompiledMethod >> method [
	^ self
]

{ #category : 'accessing' }
CompiledMethod >> numArgs [
	^ selector numArgs
]

{ #category : 'accessing' }
CompiledMethod >> sourceCode [
	"Answer the method's text, from its selector on."

	<primitive: 'methodSource'>
	^ ''
]

{ #category : 'accessing' }
CompiledMethod >> argumentNames [
	"(Object >> #in:) argumentNames >>> #(#aBlock)"

	<primitive: 'methodArgumentNames'>
	^ #()
]

{ #category : 'accessing' }
CompiledMethod >> comments [
	<primitive: 'methodComments'>
	^ #()
]

{ #category : 'accessing' }
CompiledMethod >> comment [
	"Answer the method's first comment, or nil."

	^ self comments at: 1 ifAbsent: [ nil ]
]

{ #category : 'accessing' }
CompiledMethod >> linesOfCode [
	^ self sourceCode lines count: [ :each | each trimBoth notEmpty ]
]

{ #category : 'accessing' }
CompiledMethod >> protocolName [
	"Answer the name of the protocol that the method is in."

	<primitive: 'methodProtocol'>
	^ self class unclassified
]

{ #category : 'accessing' }
CompiledMethod >> protocol [
	^ Protocol named: self protocolName in: methodClass
]

{ #category : 'accessing' }
CompiledMethod >> category [
	^ self protocolName
]

{ #category : 'accessing' }
CompiledMethod >> origin [
	"Answer the class or trait in whose text the method is."

	<primitive: 'methodOrigin'>
	^ methodClass
]

{ #category : 'accessing' }
CompiledMethod >> package [
	^ self isExtension ifTrue: [ PackageOrganizer default packageMatchingExtensionName: self protocolName allButFirst ] ifFalse: [ self origin package ]
]

{ #category : 'accessing' }
CompiledMethod >> overriddenMethod [
	^ methodClass superclass ifNotNil: [ :parent | parent lookupSelector: selector ]
]

{ #category : 'accessing' }
CompiledMethod >> ast [
	"Answer the syntax tree if Pharo's AST-Core is among the libraries, and else a MethodSummary."

	OpalCompiler parserClass ifNil: [ ^ MethodSummary of: self ].
	^ methodClass compiler parse: self sourceCode
]

{ #category : 'accessing' }
CompiledMethod >> parseTree [
	^ self ast
]

{ #category : 'accessing' }
CompiledMethod >> protocol: aString [
	methodClass classify: selector under: aString asString
]

{ #category : 'accessing' }
CompiledMethod >> hasComment [
	^ self comments notEmpty
]

{ #category : 'accessing' }
CompiledMethod >> firstComment [
	^ self comment ifNil: [ '' ]
]

{ #category : 'accessing' }
CompiledMethod >> originMethod [
	^ self origin compiledMethodAt: selector ifAbsent: [ self ]
]

{ #category : 'accessing' }
CompiledMethod >> compiledMethod [
	^ self
]

{ #category : 'accessing' }
CompiledMethod >> implementors [
	^ selector implementors
]

{ #category : 'accessing' }
CompiledMethod >> senders [
	^ selector senders
]

{ #category : 'accessing' }
CompiledMethod >> flushCache [
	"Changing a method takes effect by itself."
]

{ #category : 'accessing' }
CompiledMethod >> classBinding [
	^ methodClass instanceSide binding
]

{ #category : 'accessing' }
CompiledMethod >> traitSource [
	^ self isFromTrait ifTrue: [ self origin ]
]

{ #category : 'accessing' }
CompiledMethod >> bytecodesHash [
	^ self sourceCode hash \\ 16r10000
]

{ #category : 'contents' }
CompiledMethod >> messages [
	"Answer the selectors that the method sends."

	^ self sentSelectors asSet
]

{ #category : 'contents' }
CompiledMethod >> sendsSelector: aSelector [
	^ self sentSelectors includes: aSelector
]

{ #category : 'contents' }
CompiledMethod >> sendsAnySelectorOf: selectors [
	^ self sentSelectors includesAny: selectors
]

{ #category : 'contents' }
CompiledMethod >> literals [
	"Answer the literals and the sent selectors."

	^ self writtenLiterals , self sentSelectors
]

{ #category : 'contents' }
CompiledMethod >> allLiterals [
	^ self literals
]

{ #category : 'contents' }
CompiledMethod >> hasLiteral: anObject [
	^ self literals anySatisfy: [ :each | each literalEqual: anObject ]
]

{ #category : 'contents' }
CompiledMethod >> refersToLiteral: anObject [
	^ self hasLiteral: anObject
]

{ #category : 'pragmas' }
CompiledMethod >> pragmas [
	"Answer the method's Pragmas."
	"(Object >> #size) pragmas first selector >>> #primitive:"

	^ self pragmaParts collect: [ :parts | Pragma for: self selector: parts first arguments: parts allButFirst ]
]

{ #category : 'pragmas' }
CompiledMethod >> pragmasDo: aBlock [
	self pragmas do: aBlock
]

{ #category : 'pragmas' }
CompiledMethod >> pragmaAt: aSelector [
	"Answer the pragma with that selector, or nil."

	^ self pragmas detect: [ :each | each selector == aSelector ] ifNone: [ nil ]
]

{ #category : 'pragmas' }
CompiledMethod >> hasPragmaNamed: aSelector [
	^ (self pragmaAt: aSelector) notNil
]

{ #category : 'pragmas' }
CompiledMethod >> hasPragma [
	^ self pragmaParts notEmpty
]

{ #category : 'pragmas' }
CompiledMethod >> primitive [
	"Answer the primitive's number, or 0 if the method names none by number."

	^ (self pragmas detect: [ :each | (each selector beginsWith: 'primitive:') and: [ each argument isInteger ] ] ifNone: [ ^ 0 ]) argument
]

{ #category : 'pragmas' }
CompiledMethod >> isPrimitive [
	^ self pragmas anySatisfy: [ :each | each selector beginsWith: 'primitive:' ]
]

{ #category : 'properties' }
CompiledMethod >> properties [
	^ (Properties ifNil: [ Properties := Dictionary new ]) at: self ifAbsentPut: [ IdentityDictionary new ]
]

{ #category : 'evaluating' }
CompiledMethod >> valueWithReceiver: anObject arguments: anArray [
	"Run the method on that receiver, without a lookup."

	^ anObject withArgs: anArray executeMethod: self
]

{ #category : 'evaluating' }
CompiledMethod >> valueWithReceiver: anObject [
	^ self valueWithReceiver: anObject arguments: #()
]

{ #category : 'evaluating' }
CompiledMethod >> receiver: anObject withArguments: anArray executeMethod: aCompiledMethod [
	^ aCompiledMethod valueWithReceiver: anObject arguments: anArray
]

{ #category : 'evaluating' }
CompiledMethod >> run: aSelector with: arguments in: anObject [
	^ self valueWithReceiver: anObject arguments: arguments
]

{ #category : 'testing' }
CompiledMethod >> isCompiledMethod [
	^ true
]

{ #category : 'testing' }
CompiledMethod >> isAbstract [
	^ self sendsAnySelectorOf: #( subclassResponsibility explicitRequirement )
]

{ #category : 'testing' }
CompiledMethod >> isSubclassResponsibility [
	^ self sendsSelector: #subclassResponsibility
]

{ #category : 'testing' }
CompiledMethod >> isDeprecated [
	^ self sentSelectors anySatisfy: [ :each | each beginsWith: 'deprecated:' ]
]

{ #category : 'testing' }
CompiledMethod >> isExtension [
	^ self protocolName beginsWith: '*'
]

{ #category : 'testing' }
CompiledMethod >> isFromTrait [
	^ self origin ~~ methodClass
]

{ #category : 'testing' }
CompiledMethod >> isClassSide [
	^ methodClass isMeta
]

{ #category : 'testing' }
CompiledMethod >> isInstanceSide [
	^ methodClass isMeta not
]

{ #category : 'testing' }
CompiledMethod >> isInstalled [
	^ (methodClass compiledMethodAt: selector ifAbsent: [ nil ]) = self
]

{ #category : 'testing' }
CompiledMethod >> isOverridden [
	^ methodClass allSubclasses anySatisfy: [ :each | each includesSelector: selector ]
]

{ #category : 'testing' }
CompiledMethod >> isDoIt [
	^ selector == #DoIt
]

{ #category : 'testing' }
CompiledMethod >> isTestMethod [
	^ methodClass isTestCase and: [ methodClass testSelectors includes: selector ]
]

{ #category : 'testing' }
CompiledMethod >> hasSourceCode [
	^ true
]

{ #category : 'testing' }
CompiledMethod >> isRequired [
	^ self sendsAnySelectorOf: #( requirement explicitRequirement subclassResponsibility )
]

{ #category : 'testing' }
CompiledMethod >> isExplicitlyRequired [
	^ self sendsSelector: #explicitRequirement
]

{ #category : 'testing' }
CompiledMethod >> containsHalt [
	^ self sendsAnySelectorOf: #( halt halt: haltIf: haltIfNil haltOnce )
]

{ #category : 'testing' }
CompiledMethod >> isBinarySelector [
	^ selector isBinary
]

{ #category : 'testing' }
CompiledMethod >> isClassified [
	^ self protocolName ~~ self class unclassified
]

{ #category : 'comparing' }
CompiledMethod >> = other [
	^ self class == other class and: [ methodClass == other methodClass and: [ selector == other selector and: [ self sourceCode = other sourceCode ] ] ]
]

{ #category : 'comparing' }
CompiledMethod >> hash [
	^ methodClass identityHash bitXor: selector identityHash
]

{ #category : 'copying' }
CompiledMethod >> shallowCopy [
	^ self
]

{ #category : 'printing' }
CompiledMethod >> printOn: aStream [
	aStream print: methodClass; nextPutAll: '>>'; print: selector
]

{ #category : 'private' }
CompiledMethod >> sentSelectors [
	<primitive: 'methodSelectorsSent'>
	^ #()
]

{ #category : 'private' }
CompiledMethod >> writtenLiterals [
	<primitive: 'methodLiterals'>
	^ #()
]

{ #category : 'private' }
CompiledMethod >> pragmaParts [
	<primitive: 'methodPragmas'>
	^ #()
]
