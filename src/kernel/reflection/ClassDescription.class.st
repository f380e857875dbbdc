"
A behavior with two sides, protocols and a package.
"
Class {
	#name : 'ClassDescription',
	#superclass : 'Behavior',
	#package : 'Kernel'
}

{ #category : 'sides' }
ClassDescription >> instanceSide [
	"Answer the class, whether asked of it or of its metaclass."

	^ self subclassResponsibility
]

{ #category : 'sides' }
ClassDescription >> classSide [
	"Answer the metaclass, whether asked of it or of its class."

	^ self instanceSide class
]

{ #category : 'sides' }
ClassDescription >> theNonMetaClass [
	^ self instanceSide
]

{ #category : 'sides' }
ClassDescription >> theMetaClass [
	^ self classSide
]

{ #category : 'sides' }
ClassDescription >> isClassSide [
	^ self isMeta
]

{ #category : 'sides' }
ClassDescription >> isInstanceSide [
	^ self isMeta not
]

{ #category : 'sides' }
ClassDescription >> hasClassSide [
	^ self isMeta not
]

{ #category : 'protocols' }
ClassDescription >> protocolNames [
	"Answer the names of the protocols that the methods are sorted into."

	^ (self methods collect: [ :each | each protocolName ] as: Set) sorted
]

{ #category : 'protocols' }
ClassDescription >> protocolNameOfSelector: aSelector [
	^ self compiledMethodAt: aSelector ifPresent: [ :method | method protocolName ]
]

{ #category : 'protocols' }
ClassDescription >> hasProtocol: aString [
	^ self protocolNames includes: aString asSymbol
]

{ #category : 'protocols' }
ClassDescription >> methodsInProtocol: aString [
	^ self methods select: [ :each | each protocolName == aString asSymbol ]
]

{ #category : 'protocols' }
ClassDescription >> selectorsInProtocol: aString [
	^ (self methodsInProtocol: aString) collect: [ :each | each selector ]
]

{ #category : 'protocols' }
ClassDescription >> allSelectorsInProtocol: aString [
	^ (self withAllSuperclasses flatCollect: [ :each | each selectorsInProtocol: aString ] as: Set) sorted
]

{ #category : 'protocols' }
ClassDescription >> uncategorizedSelectors [
	^ self selectorsInProtocol: CompiledMethod unclassified
]

{ #category : 'protocols' }
ClassDescription >> whichCategoryIncludesSelector: aSelector [
	"An older name of protocolNameOfSelector:."

	^ self protocolNameOfSelector: aSelector
]

{ #category : 'protocols' }
ClassDescription >> protocols [
	^ self protocolNames collect: [ :each | Protocol named: each in: self ]
]

{ #category : 'protocols' }
ClassDescription >> protocolNamed: aString [
	^ self protocolNamed: aString ifAbsent: [ NotFound signalFor: aString in: self protocolNames ]
]

{ #category : 'protocols' }
ClassDescription >> protocolNamed: aString ifAbsent: aBlock [
	^ (self hasProtocol: aString) ifTrue: [ Protocol named: aString in: self ] ifFalse: [ aBlock value ]
]

{ #category : 'protocols' }
ClassDescription >> protocolOfSelector: aSelector [
	^ self compiledMethodAt: aSelector ifPresent: [ :method | method protocol ]
]

{ #category : 'protocols' }
ClassDescription >> extensionSelectors [
	^ self selectors select: [ :each | (self >> each) isExtension ]
]

{ #category : 'protocols' }
ClassDescription >> linesOfCode [
	^ self methods inject: 0 into: [ :sum :each | sum + each linesOfCode ]
]

{ #category : 'protocols' }
ClassDescription >> numberOfMethods [
	^ self selectors size + (self isMeta ifTrue: [ 0 ] ifFalse: [ self classSide selectors size ])
]

{ #category : 'protocols' }
ClassDescription >> removeProtocol: aProtocolOrName [
	"Remove the methods in that protocol."

	(self selectorsInProtocol: aProtocolOrName asString) do: [ :each | self removeSelector: each ]
]

{ #category : 'protocols' }
ClassDescription >> ensureProtocol: aString [
	^ Protocol named: aString in: self
]

{ #category : 'protocols' }
ClassDescription >> addProtocol: aString [
	^ self ensureProtocol: aString
]

{ #category : 'packages' }
ClassDescription >> packageName [
	^ self definingPackageName
]

{ #category : 'packages' }
ClassDescription >> package [
	^ Package named: self definingPackageName
]

{ #category : 'packages' }
ClassDescription >> category [
	^ self packageTag categoryName
]

{ #category : 'packages' }
ClassDescription >> comment [
	"Answer the class comment, or an empty string."

	<primitive: 'classComment'>
	^ ''
]

{ #category : 'packages' }
ClassDescription >> hasComment [
	^ self comment notEmpty
]

{ #category : 'packages' }
ClassDescription >> isDeprecated [
	^ false
]

{ #category : 'packages' }
ClassDescription >> isTestCase [
	^ false
]

{ #category : 'packages' }
ClassDescription >> extendingPackages [
	^ (self extensionSelectors collect: [ :each | (self >> each) package ] as: Set) asArray
]

{ #category : 'packages' }
ClassDescription >> packages [
	^ self extendingPackages copyWith: self package
]

{ #category : 'class variables' }
ClassDescription >> classVarNames [
	"Answer the names of the class variables that this class declares."

	<primitive: 'classVariables'>
	^ #()
]

{ #category : 'class variables' }
ClassDescription >> allClassVarNames [
	^ self instanceSide withAllSuperclasses flatCollect: [ :each | each classVarNames ] as: Set
]

{ #category : 'class variables' }
ClassDescription >> hasClassVarNamed: aString [
	^ self classVarNames includes: aString asSymbol
]

{ #category : 'class variables' }
ClassDescription >> classVarNamed: aString [
	"Answer the value of the class variable of that name."

	^ self classVariableAt: aString asSymbol
]

{ #category : 'class variables' }
ClassDescription >> classVarNamed: aString put: anObject [
	"Set the class variable of that name."

	^ self classVariableAt: aString asSymbol put: anObject
]

{ #category : 'class variables' }
ClassDescription >> readClassVariableNamed: aString [
	^ self classVarNamed: aString
]

{ #category : 'class variables' }
ClassDescription >> writeClassVariableNamed: aString value: anObject [
	^ self classVarNamed: aString put: anObject
]

{ #category : 'class variables' }
ClassDescription >> classVariables [
	^ self classVarNames collect: [ :each |
		(self instanceSide specialVariableNamed: each) ifNil: [ each asClassVariable attachTo: self instanceSide ] ]
]

{ #category : 'class variables' }
ClassDescription >> classVariableNamed: aString [
	^ self classVariables detect: [ :each | each name == aString asSymbol ]
]

{ #category : 'class variables' }
ClassDescription >> classPool [
	"Answer the class variables by name. Storing into it sets one."

	^ ClassPool of: self instanceSide
]

{ #category : 'class variables' }
ClassDescription >> sharedPools [
	<primitive: 'classPools'>
	^ #()
]

{ #category : 'class variables' }
ClassDescription >> sharedPoolNames [
	^ self sharedPools collect: [ :each | each name ]
]

{ #category : 'class variables' }
ClassDescription >> bindingOf: aString [
	"Answer the class variable, pool variable or global that the name means here, or nil."

	self instanceSide withAllSuperclassesDo: [ :class |
		({ class } , class sharedPools) do: [ :owner | (owner hasClassVarNamed: aString) ifTrue: [ ^ owner classVariableNamed: aString ] ] ].
	^ self environment bindingOf: aString
]

{ #category : 'class variables' }
ClassDescription >> lookupVar: aString [
	"Answer the Variable that the name means in this class's methods, or nil."

	(PseudoVariable names includes: aString asSymbol) ifTrue: [ ^ PseudoVariable named: aString ].
	^ self slotNamed: aString ifFound: [ :slot | slot ] ifNone: [ self bindingOf: aString ]
]

{ #category : 'class variables' }
ClassDescription >> classVariablesString [
	^ ' ' join: self classVarNames
]

{ #category : 'class variables' }
ClassDescription >> allSharedPools [
	^ self instanceSide withAllSuperclasses flatCollect: [ :each | each sharedPools ]
]

{ #category : 'class variables' }
ClassDescription >> whichClassDefinesClassVar: aString [
	^ self instanceSide whichSuperclassSatisfies: [ :each | each hasClassVarNamed: aString ]
]

{ #category : 'traits' }
ClassDescription >> traits [
	"Answer the traits that this class uses directly."

	<primitive: 'classTraits'>
	^ #()
]

{ #category : 'traits' }
ClassDescription >> allTraits [
	^ self traits flatCollect: [ :each | { each } , each allTraits ]
]

{ #category : 'traits' }
ClassDescription >> hasTraitComposition [
	^ self traits notEmpty
]

{ #category : 'traits' }
ClassDescription >> usesTrait: aTrait [
	^ self withAllSuperclasses anySatisfy: [ :each | each allTraits includes: aTrait ]
]

{ #category : 'traits' }
ClassDescription >> isComposedBy: aTrait [
	^ self allTraits includes: aTrait
]

{ #category : 'accessing' }
ClassDescription >> packageTagName [
	<primitive: 'classTag'>
	^ PackageTag rootTagName
]

{ #category : 'accessing' }
ClassDescription >> packageTag [
	^ self package ensureTag: self packageTagName
]

{ #category : 'accessing' }
ClassDescription >> traitComposition [
	^ TraitComposition withTerms: self traitTerms
]

{ #category : 'accessing' }
ClassDescription >> traitCompositionString [
	^ self traitComposition printString
]

{ #category : 'accessing' }
ClassDescription >> includesTrait: aTrait [
	^ self allTraits includes: aTrait
]

{ #category : 'accessing' }
ClassDescription >> isExtended [
	^ self extensionSelectors notEmpty
]

{ #category : 'accessing' }
ClassDescription >> isInstalled [
	^ self isObsolete not
]

{ #category : 'accessing' }
ClassDescription >> selectorsInCategory: aString [
	^ self selectorsInProtocol: aString
]

{ #category : 'private' }
ClassDescription >> classVariableAt: aSymbol [
	<primitive: 'classVariableAt'>
	^ KeyNotFound signalFor: aSymbol in: self classPool
]

{ #category : 'private' }
ClassDescription >> classVariableAt: aSymbol put: anObject [
	<primitive: 'classVariableAtPut'>
	^ KeyNotFound signalFor: aSymbol in: self classPool
]

{ #category : 'private' }
ClassDescription >> definingPackageName [
	"Classes define `packageName` for their own ends, so the packages ask this."

	<primitive: 'classPackage'>
	^ #_UnpackagedPackage
]

{ #category : 'private' }
ClassDescription >> traitTerms [
	<primitive: 'classTraitTerms'>
	^ #()
]
