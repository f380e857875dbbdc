Extension { #name : 'Behavior' }

{ #category : 'methods' }
Behavior >> selectors [
	"Answer the selectors that this class itself defines or takes from traits."

	<primitive: 'classSelectors'>
	^ #()
]

{ #category : 'methods' }
Behavior >> selectorsDo: aBlock [
	self selectors do: aBlock
]

{ #category : 'methods' }
Behavior >> selectorsWithArgs: count [
	^ self selectors select: [ :each | each numArgs = count ]
]

{ #category : 'methods' }
Behavior >> allSelectors [
	"Answer the selectors that instances understand."

	^ self allSelectorsBelow: nil
]

{ #category : 'methods' }
Behavior >> allSelectorsBelow: aClass [
	^ (self withAllSuperclasses copyUpTo: aClass) flatCollect: [ :each | each selectors ] as: IdentitySet
]

{ #category : 'methods' }
Behavior >> localSelectors [
	^ self localMethods collect: [ :each | each selector ]
]

{ #category : 'methods' }
Behavior >> methods [
	"Answer the methods that this class itself defines or takes from traits."

	^ self selectors collect: [ :each | self >> each ]
]

{ #category : 'methods' }
Behavior >> methodsDo: aBlock [
	self methods do: aBlock
]

{ #category : 'methods' }
Behavior >> localMethods [
	^ self methods reject: [ :each | each isFromTrait ]
]

{ #category : 'methods' }
Behavior >> allMethods [
	^ self allSelectors asArray collect: [ :each | self lookupSelector: each ]
]

{ #category : 'methods' }
Behavior >> selectorsAndMethodsDo: aBlock [
	self methodsDo: [ :each | aBlock value: each selector value: each ]
]

{ #category : 'methods' }
Behavior >> methodDictionary [
	"Answer the methods by selector. Storing into it installs a method."

	^ MethodDictionary of: self
]

{ #category : 'methods' }
Behavior >> methodDict [
	^ self methodDictionary
]

{ #category : 'methods' }
Behavior >> >> aSelector [
	"Answer this class's own method for the selector."
	"(Object >> #yourself) selector >>> #yourself"

	^ self compiledMethodAt: aSelector
]

{ #category : 'methods' }
Behavior >> compiledMethodAt: aSelector [
	"Answer this class's own method for the selector."

	^ self compiledMethodAt: aSelector ifAbsent: [ KeyNotFound signalFor: aSelector in: self methodDictionary ]
]

{ #category : 'methods' }
Behavior >> compiledMethodAt: aSelector ifAbsent: aBlock [
	^ (self ownMethodAt: aSelector) ifNil: aBlock
]

{ #category : 'methods' }
Behavior >> compiledMethodAt: aSelector ifPresent: aBlock [
	^ (self ownMethodAt: aSelector) ifNotNil: aBlock
]

{ #category : 'methods' }
Behavior >> compiledMethodAt: aSelector ifPresent: presentBlock ifAbsent: absentBlock [
	^ (self ownMethodAt: aSelector) ifNil: absentBlock ifNotNil: presentBlock
]

{ #category : 'methods' }
Behavior >> lookupSelector: aSelector [
	"Answer the method that instances run for the selector, or nil."

	^ (self whichClassIncludesSelector: aSelector) ifNotNil: [ :holder | holder >> aSelector ]
]

{ #category : 'methods' }
Behavior >> whichClassIncludesSelector: aSelector [
	"Answer the class where the lookup finds the selector, or nil."
	"(True whichClassIncludesSelector: #yourself) >>> Object"

	<primitive: 'classHolding'>
	^ nil
]

{ #category : 'methods' }
Behavior >> canUnderstand: aSelector [
	"Answer whether instances have a method for the selector."

	^ (self whichClassIncludesSelector: aSelector) notNil
]

{ #category : 'methods' }
Behavior >> canPerform: aSelector [
	^ (self lookupSelector: aSelector) ifNil: [ false ] ifNotNil: [ :method | method isAbstract not ]
]

{ #category : 'methods' }
Behavior >> includesSelector: aSelector [
	"Answer whether this class itself defines the selector or takes it from a trait."

	^ (self whichClassIncludesSelector: aSelector) == self
]

{ #category : 'methods' }
Behavior >> includesLocalSelector: aSelector [
	^ (self includesSelector: aSelector) and: [ (self >> aSelector) isFromTrait not ]
]

{ #category : 'methods' }
Behavior >> hasMethods [
	^ self selectors notEmpty
]

{ #category : 'methods' }
Behavior >> hasAbstractMethods [
	^ self allMethods anySatisfy: [ :each | each isAbstract ]
]

{ #category : 'methods' }
Behavior >> sourceCodeAt: aSelector [
	^ (self >> aSelector) sourceCode
]

{ #category : 'methods' }
Behavior >> pragmas [
	^ self methods flatCollect: [ :each | each pragmas ]
]

{ #category : 'methods' }
Behavior >> pragmasDo: aBlock [
	self pragmas do: aBlock
]

{ #category : 'methods' }
Behavior >> sourceCodeAt: aSelector ifAbsent: aBlock [
	^ (self compiledMethodAt: aSelector ifAbsent: [ ^ aBlock value ]) sourceCode
]

{ #category : 'methods' }
Behavior >> localMethodNamed: aSelector ifAbsent: aBlock [
	^ (self includesLocalSelector: aSelector) ifTrue: [ self >> aSelector ] ifFalse: [ aBlock value ]
]

{ #category : 'methods' }
Behavior >> includesMethod: aCompiledMethod [
	^ aCompiledMethod methodClass == self and: [ aCompiledMethod isInstalled ]
]

{ #category : 'methods' }
Behavior >> whichSelectorsReferTo: aLiteral [
	^ self selectors select: [ :each | (self >> each) hasLiteral: aLiteral ]
]

{ #category : 'methods' }
Behavior >> classAndMethodFor: aSelector do: aBlock ifAbsent: absentBlock [
	^ (self lookupSelector: aSelector) ifNil: absentBlock ifNotNil: [ :method | aBlock value: method methodClass value: method ]
]

{ #category : 'methods' }
Behavior >> allSelectorsAbove [
	^ self superclass ifNil: [ IdentitySet new ] ifNotNil: [ :parent | parent allSelectors ]
]

{ #category : 'methods' }
Behavior >> allSelectorsWithout: classes [
	^ (self withAllSuperclasses copyWithoutAll: classes) flatCollect: [ :each | each selectors ] as: IdentitySet
]

{ #category : 'methods' }
Behavior >> definedMethods [
	"Answer the local methods that are not extensions."

	^ self localMethods reject: [ :each | each isExtension ]
]

{ #category : 'methods' }
Behavior >> definedSelectors [
	^ self definedMethods collect: [ :each | each selector ]
]
