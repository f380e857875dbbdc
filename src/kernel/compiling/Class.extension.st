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
	^ ClassBuilder update: self to: [ :builder | builder slots: (self instVarNames copyWith: aString) ]
]

{ #category : 'changing' }
Class >> addSlot: aSlot [
	^ self addInstVarNamed: aSlot name
]

{ #category : 'changing' }
Class >> removeInstVarNamed: aString [
	^ ClassBuilder update: self to: [ :builder | builder slots: (self instVarNames copyWithout: aString asSymbol) ]
]

{ #category : 'changing' }
Class >> addClassVarNamed: aString [
	^ ClassBuilder update: self to: [ :builder | builder sharedVariables: (self classVarNames copyWith: aString) ]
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
	<primitive: 'removeClass'>
	^ self error: 'A built-in class cannot be removed'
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
	self setTraitComposition: (self traits copyWith: aTraitOrComposition)
]

{ #category : 'changing' }
Class >> removeClassVarNamed: aString [
	ClassBuilder update: self to: [ :builder | builder sharedVariables: (self classVarNames copyWithout: aString asSymbol) ]
]

{ #category : 'changing' }
Class >> deprecatedAliases: names [
	"Make the class answer to these former names as well."

	names do: [ :each | Smalltalk at: each asSymbol put: self ]
]

{ #category : 'variables' }
Class >> instVarNamed: aString [
	"Answer the class-side instance variable of that name."

	(self hasClassSideVariable: aString) ifFalse: [ ^ super instVarNamed: aString ].
	^ Smalltalk compiler receiver: self; evaluate: aString asString
]

{ #category : 'variables' }
Class >> instVarNamed: aString put: anObject [
	"Set the class-side instance variable of that name."

	(self hasClassSideVariable: aString) ifFalse: [ ^ super instVarNamed: aString put: anObject ].
	^ (Smalltalk compiler receiver: self; evaluate: '[ :newValueOfIt | ' , aString , ' := newValueOfIt ]') value: anObject
]

{ #category : 'variables' }
Class >> instVarAt: index [
	(index between: 2 and: self class instSize) ifFalse: [ ^ super instVarAt: index ].
	^ self instVarNamed: (self class allInstVarNames at: index)
]

{ #category : 'variables' }
Class >> instVarAt: index put: anObject [
	(index between: 2 and: self class instSize) ifFalse: [ ^ super instVarAt: index put: anObject ].
	^ self instVarNamed: (self class allInstVarNames at: index) put: anObject
]

{ #category : 'private' }
Class >> hasClassSideVariable: aString [
	"These live outside the class object, where only compiled code reaches them."

	^ self withAllSuperclasses anySatisfy: [ :each | each class instVarNames includes: aString asSymbol ]
]
