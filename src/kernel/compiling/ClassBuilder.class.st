"
Collects the parts of a class definition; `install` then defines the class for the rest of the run.
"
Class {
	#name : 'ClassBuilder',
	#superclass : 'Object',
	#instVars : [ 'name', 'superclass', 'slots', 'classSlots', 'sharedVariables', 'sharedPools', 'traits', 'classTraits', 'layout', 'package', 'tag', 'comment', 'isTrait' ],
	#classVars : [ 'AnonymousCount' ],
	#package : 'Kernel'
}

{ #category : 'building' }
ClassBuilder class >> make: aBlock [
	"Answer the class that the block describes to a new builder."

	| builder |
	builder := self new.
	aBlock value: builder.
	^ builder install
]

{ #category : 'building' }
ClassBuilder class >> update: aClass to: aBlock [
	^ self make: [ :builder | aBlock value: (builder fillFor: aClass) ]
]

{ #category : 'building' }
ClassBuilder class >> anonymousPrefix [
	^ 'AnonymousClass'
]

{ #category : 'building' }
ClassBuilder class >> anonymousName [
	AnonymousCount := (AnonymousCount ifNil: [ 0 ]) + 1.
	^ (self anonymousPrefix , AnonymousCount printString) asSymbol
]

{ #category : 'initialization' }
ClassBuilder >> initialize [
	superclass := Object.
	slots := classSlots := sharedVariables := sharedPools := #().
	traits := classTraits := #() asTraitComposition.
	package := #_UnpackagedPackage.
	comment := ''.
	isTrait := false
]

{ #category : 'initialization' }
ClassBuilder >> fillFor: aClass [
	name := aClass name.
	superclass := aClass superclass.
	slots := aClass localSlots.
	classSlots := aClass classSide localSlots.
	sharedVariables := aClass classVariables.
	sharedPools := aClass sharedPoolNames.
	traits := aClass traitComposition.
	classTraits := aClass classSide traitComposition.
	layout := aClass layoutName.
	package := aClass definingPackageName.
	tag := aClass packageTagName.
	comment := aClass comment.
	isTrait := aClass isTrait
]

{ #category : 'configuring' }
ClassBuilder >> name: aString [
	name := aString asSymbol
]

{ #category : 'configuring' }
ClassBuilder >> superclass: aClass [
	superclass := aClass
]

{ #category : 'configuring' }
ClassBuilder >> superclassName: aString [
	superclass := Smalltalk at: aString asSymbol
]

{ #category : 'configuring' }
ClassBuilder >> slots: variables [
	slots := variables asArray collect: [ :each | each asSlot ]
]

{ #category : 'configuring' }
ClassBuilder >> slotsFromString: aString [
	self slots: aString substrings
]

{ #category : 'configuring' }
ClassBuilder >> classSlots: variables [
	classSlots := variables asArray collect: [ :each | each asSlot ]
]

{ #category : 'configuring' }
ClassBuilder >> sharedVariables: variables [
	sharedVariables := variables asArray collect: [ :each | each asClassVariable ]
]

{ #category : 'configuring' }
ClassBuilder >> sharedVariablesFromString: aString [
	self sharedVariables: aString substrings
]

{ #category : 'configuring' }
ClassBuilder >> sharedPools: pools [
	sharedPools := (pools isString ifTrue: [ pools substrings ] ifFalse: [ pools ]) asArray collect: [ :each | self nameOf: each ]
]

{ #category : 'configuring' }
ClassBuilder >> traits: aTraitOrTraits [
	traits := aTraitOrTraits asTraitComposition.
	classTraits := #() asTraitComposition
]

{ #category : 'configuring' }
ClassBuilder >> traitComposition: aTraitOrTraits [
	self traits: aTraitOrTraits
]

{ #category : 'configuring' }
ClassBuilder >> package: aPackageOrName [
	package := self nameOf: aPackageOrName
]

{ #category : 'configuring' }
ClassBuilder >> category: aString [
	package := aString
]

{ #category : 'configuring' }
ClassBuilder >> tag: aTagOrName [
	tag := aTagOrName ifNotNil: [ self nameOf: aTagOrName ]
]

{ #category : 'configuring' }
ClassBuilder >> comment: aString [
	comment := aString
]

{ #category : 'configuring' }
ClassBuilder >> environment: anEnvironment [
	"There is only one environment."
]

{ #category : 'configuring' }
ClassBuilder >> installingEnvironment: anEnvironment [
	"There is only one environment."
]

{ #category : 'configuring' }
ClassBuilder >> beTrait [
	isTrait := true
]

{ #category : 'configuring' }
ClassBuilder >> classTraits: aTraitOrTraits [
	classTraits := aTraitOrTraits asTraitComposition
]

{ #category : 'configuring' }
ClassBuilder >> layout: aLayoutClass [
	layout := aLayoutClass layoutName
]

{ #category : 'configuring' }
ClassBuilder >> layoutClass: aLayoutClass [
	self layout: aLayoutClass
]

{ #category : 'building' }
ClassBuilder >> build [
	^ self install
]

{ #category : 'building' }
ClassBuilder >> install [
	"Define the class, or change the one of that name, and answer it."

	| news result |
	name ifNil: [ name := self class anonymousName ].
	news := (Smalltalk hasClassNamed: name)
		ifTrue: [ { ClassModifiedClassDefinition. ClassModificationApplied } ]
		ifFalse: [ { ClassAdded } ].
	result := self define: self definition named: name.
	result isString ifTrue: [ ^ self error: result ].
	self attach: slots , sharedVariables to: result; attach: classSlots to: result classSide.
	result isTrait ifFalse: [ result slots do: [ :each | each installingIn: result ] ].
	news do: [ :each | SystemAnnouncer announce: (each class: result) ].
	^ result
]

{ #category : 'accessing' }
ClassBuilder >> sharedPoolsFromString: aString [
	self sharedPools: aString
]

{ #category : 'accessing' }
ClassBuilder >> classTraitComposition: aTraitOrTraits [
	self classTraits: aTraitOrTraits
]

{ #category : 'accessing' }
ClassBuilder >> classSlotsFromString: aString [
	self classSlots: aString substrings
]

{ #category : 'accessing' }
ClassBuilder >> metaSuperclass: aClass [
	"It follows from the superclass."
]

{ #category : 'accessing' }
ClassBuilder >> beClass [
	isTrait := false
]

{ #category : 'accessing' }
ClassBuilder >> name [
	^ name
]

{ #category : 'private' }
ClassBuilder >> definition [
	"Answer the class's definition in Tonel."

	| fields |
	fields := OrderedDictionary new.
	fields at: #name put: name; at: #package put: package.
	tag ifNotNil: [ fields at: #tag put: tag ].
	(isTrait or: [ superclass isNil ]) ifFalse: [ fields at: #superclass put: superclass name ].
	(layout isNil or: [ layout == #fixed ]) ifFalse: [ fields at: #type put: layout ].
	traits isEmpty ifFalse: [ fields at: #traits put: traits printString ].
	classTraits isEmpty ifFalse: [ fields at: #classTraits put: classTraits printString ].
	fields
		at: #instVars put: (self spell: slots);
		at: #classInstVars put: (self spell: classSlots);
		at: #classVars put: (self spell: sharedVariables);
		at: #pools put: sharedPools.
	^ '"{1}" {2} \{ {3} \}' format: {
		comment copyReplaceAll: '"' with: '""'.
		isTrait ifTrue: [ 'Trait' ] ifFalse: [ 'Class' ].
		', ' join: (fields associations collect: [ :each | '#' , each key , ' : ' , (self encode: each value) ]) }
]

{ #category : 'private' }
ClassBuilder >> encode: aStringOrArray [
	aStringOrArray isString ifFalse: [ ^ '[ ' , (', ' join: (aStringOrArray collect: [ :each | self encode: each ])) , ' ]' ].
	^ '''' , ((aStringOrArray asString copyReplaceAll: '\' with: '\\') copyReplaceAll: '''' with: '\''') , ''''
]

{ #category : 'private' }
ClassBuilder >> define: aString named: aSymbol [
	"Answer the class, or a text that says why not."

	<primitive: 'defineClass'>
	^ self primitiveFailed
]

{ #category : 'private' }
ClassBuilder >> nameOf: anObjectOrName [
	^ (anObjectOrName isString ifTrue: [ anObjectOrName ] ifFalse: [ anObjectOrName name ]) asSymbol
]

{ #category : 'private' }
ClassBuilder >> attach: variables to: aBehavior [
	"The class keeps the very objects that it was given, since their printed form may not say everything."

	aBehavior specialVariables removeAll.
	variables do: [ :each |
		| variable |
		variable := (each owningClass isNil or: [ each owningClass == aBehavior ]) ifTrue: [ each ] ifFalse: [ each copy ].
		variable attachTo: aBehavior.
		variable needsFullDefinition ifTrue: [ aBehavior specialVariables at: variable name put: variable ] ]
]

{ #category : 'private' }
ClassBuilder >> spell: variables [
	^ variables collect: [ :each | each needsFullDefinition ifTrue: [ each definitionString ] ifFalse: [ each name ] ]
]
