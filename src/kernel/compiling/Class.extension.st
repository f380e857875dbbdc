Extension { #name : 'Class' }

{ #category : 'subclass creation' }
Class >> << aSymbol [
	"Start the definition of a subclass; `install` finishes it."

	^ self classBuilder superclass: self; name: aSymbol
]

{ #category : 'subclass creation' }
Class >> classBuilder [
	^ ClassBuilder new
]

{ #category : 'subclass creation' }
Class >> classInstaller [
	^ ClassBuilder
]

{ #category : 'subclass creation' }
Class >> subclass: aSymbol [
	"Define a subclass with that name."

	^ (self << aSymbol) install
]

{ #category : 'subclass creation' }
Class >> subclass: aSymbol instanceVariableNames: instanceNames [
	^ (self << aSymbol) slotsFromString: instanceNames; install
]

{ #category : 'subclass creation' }
Class >> subclass: aSymbol instanceVariableNames: instanceNames classVariableNames: sharedNames package: aString [
	"Define a subclass, for the rest of this run."

	^ self subclass: aSymbol instanceVariableNames: instanceNames classVariableNames: sharedNames poolDictionaries: '' package: aString
]

{ #category : 'subclass creation' }
Class >> subclass: aSymbol instanceVariableNames: instanceNames classVariableNames: sharedNames category: aString [
	^ self subclass: aSymbol instanceVariableNames: instanceNames classVariableNames: sharedNames package: aString
]

{ #category : 'subclass creation' }
Class >> subclass: aSymbol instanceVariableNames: instanceNames classVariableNames: sharedNames poolDictionaries: poolNames category: aString [
	^ self subclass: aSymbol instanceVariableNames: instanceNames classVariableNames: sharedNames poolDictionaries: poolNames package: aString
]

{ #category : 'subclass creation' }
Class >> subclass: aSymbol instanceVariableNames: instanceNames classVariableNames: sharedNames poolDictionaries: poolNames package: aString [
	^ (self << aSymbol) slotsFromString: instanceNames; sharedVariablesFromString: sharedNames; sharedPools: poolNames; package: aString; install
]

{ #category : 'subclass creation' }
Class >> newAnonymousSubclass [
	"Answer a new subclass with a made-up name."

	^ (self classBuilder superclass: self) install
]

{ #category : 'subclass creation' }
Class >> newSubclass [
	^ self newAnonymousSubclass
]

{ #category : 'subclass creation' }
Class >> subclass: aSymbol uses: aTraitOrComposition instanceVariableNames: instanceNames classVariableNames: sharedNames package: aString [
	^ (self << aSymbol) traits: aTraitOrComposition; slotsFromString: instanceNames; sharedVariablesFromString: sharedNames; package: aString; install
]

{ #category : 'subclass creation' }
Class >> variableSubclass: aSymbol instanceVariableNames: instanceNames classVariableNames: sharedNames package: aString [
	^ (self << aSymbol) layout: VariableLayout; slotsFromString: instanceNames; sharedVariablesFromString: sharedNames; package: aString; install
]

{ #category : 'changing' }
Class >> addInstVarNamed: aString [
	^ self addSlot: aString asSlot
]

{ #category : 'changing' }
Class >> addSlot: aSlot [
	^ ClassBuilder update: self to: [ :builder | builder slots: (self localSlots copyWith: aSlot) ]
]

{ #category : 'changing' }
Class >> removeInstVarNamed: aString [
	^ ClassBuilder update: self to: [ :builder | builder slots: (self localSlots reject: [ :each | each name = aString ]) ]
]

{ #category : 'changing' }
Class >> addClassVarNamed: aString [
	^ self addClassVariable: aString asClassVariable
]

{ #category : 'changing' }
Class >> comment: aString [
	ClassBuilder update: self to: [ :builder | builder comment: aString ]
]

{ #category : 'changing' }
Class >> removeFromSystem [
	"Remove the class, for the rest of this run."

	self removeFromSystemUnlogged.
	SystemAnnouncer announce: (ClassRemoved class: self)
]

{ #category : 'changing' }
Class >> removeFromSystemUnlogged [
	"Does nothing to a class that is gone already."

	self isObsolete ifFalse: [ self removeDefinition ]
]

{ #category : 'changing' }
Class >> superclass: aClass [
	ClassBuilder update: self to: [ :builder | builder superclass: aClass ]
]

{ #category : 'changing' }
Class >> package: aPackageOrName [
	ClassBuilder update: self to: [ :builder | builder package: (aPackageOrName isString ifTrue: [ aPackageOrName ] ifFalse: [ aPackageOrName name ]) ]
]

{ #category : 'changing' }
Class >> category: aString [
	self package: aString
]

{ #category : 'changing' }
Class >> setTraitComposition: aTraitOrComposition [
	ClassBuilder update: self to: [ :builder | builder traits: aTraitOrComposition ]
]

{ #category : 'changing' }
Class >> addToComposition: aTraitOrComposition [
	self setTraitComposition: self traitComposition + aTraitOrComposition
]

{ #category : 'changing' }
Class >> removeClassVarNamed: aString [
	ClassBuilder update: self to: [ :builder | builder sharedVariables: (self classVariables reject: [ :each | each name = aString ]) ]
]

{ #category : 'changing' }
Class >> deprecatedAliases: names [
	"Make the class answer to these former names as well."

	names do: [ :each | Smalltalk at: each asSymbol put: self ]
]

{ #category : 'changing' }
Class >> removeSlot: aSlot [
	^ self removeInstVarNamed: aSlot name
]

{ #category : 'changing' }
Class >> addClassVariable: aVariable [
	^ ClassBuilder update: self to: [ :builder | builder sharedVariables: (self classVariables copyWith: aVariable) ]
]

{ #category : 'changing' }
Class >> addSharedPool: aPool [
	ClassBuilder update: self to: [ :builder | builder sharedPools: (self sharedPools copyWith: aPool) ]
]

{ #category : 'changing' }
Class >> removeFromComposition: aTrait [
	self setTraitComposition: (self traitComposition without: aTrait)
]

{ #category : 'changing' }
Class >> packageTag: aTagOrName [
	ClassBuilder update: self to: [ :builder | builder tag: aTagOrName ]
]

{ #category : 'changing' }
Class >> rename: aString [
	"Give the class another name. Methods that spell the old name do not follow."

	| oldName |
	oldName := self name.
	self setName: aString.
	SystemAnnouncer announce: ((ClassRenamed class: self) oldName: oldName)
]

{ #category : 'changing' }
Class >> setName: aString [
	| copy |
	self isBuiltIn ifTrue: [ ^ self error: 'A built-in class cannot be renamed' ].
	(Smalltalk includesKey: aString asSymbol) ifTrue: [ ^ self error: aString , ' already exists' ].
	SystemAnnouncer uniqueInstance suspendAllWhile: [
		copy := self duplicateClassWithNewName: aString.
		self subclasses do: [ :each | each superclass: copy ].
		self isTrait ifTrue: [ self users do: [ :each | each setTraitComposition: (each traitComposition replacing: self with: copy) ] ].
		self takePlaceOf: copy ]
]

{ #category : 'changing' }
Class >> duplicateClassWithNewName: aString [
	| copy |
	copy := ClassBuilder update: self to: [ :builder | builder name: aString ].
	self localMethods do: [ :each | copy compile: each sourceCode classified: each protocolName ].
	self classSide localMethods do: [ :each | copy classSide compile: each sourceCode classified: each protocolName ].
	^ copy
]

{ #category : 'changing' }
Class >> setFormat: anInteger [
	"A class takes its layout from its definition and its superclass."
]

{ #category : 'changing' }
Class >> methodDictionary: aDictionary [
	aDictionary keysAndValuesDo: [ :selector :method | self addSelector: selector withMethod: method ]
]

{ #category : 'changing' }
Class >> addSubclass: aClass [
	aClass superclass == self ifFalse: [ aClass superclass: self ]
]

{ #category : 'changing' }
Class >> removeSubclass: aClass [
	"The subclasses follow from the definitions."
]

{ #category : 'changing' }
Class >> removeFromSystem: isLogged [
	self removeFromSystem
]

{ #category : 'reflective operations' }
Class >> instVarAt: index [
	self ensureInitialized.
	^ super instVarAt: index
]

{ #category : 'reflective operations' }
Class >> instVarAt: index put: anObject [
	index = 1 ifTrue: [ ^ self error: 'The first variable of a class belongs to the evaluator' ].
	self ensureInitialized.
	^ super instVarAt: index put: anObject
]

{ #category : 'private' }
Class >> removeDefinition [
	<primitive: 'removeClass'>
	^ self error: 'A built-in class cannot be removed'
]

{ #category : 'private' }
Class >> takePlaceOf: aClass [
	<primitive: 'renameClass'>
	^ self primitiveFailed
]
