"
Collects the parts of a class definition; `install` then defines the class for the rest of the run.
"
Class {
	#name : 'ClassBuilder',
	#superclass : 'Object',
	#instVars : [ 'name', 'superclass', 'slots', 'classSlots', 'sharedVariables', 'sharedPools', 'traits', 'layout', 'package', 'comment', 'isTrait' ],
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
	slots := classSlots := sharedVariables := sharedPools := traits := #().
	package := #_UnpackagedPackage.
	comment := ''.
	isTrait := false
]

{ #category : 'initialization' }
ClassBuilder >> fillFor: aClass [
	name := aClass name.
	superclass := aClass superclass.
	slots := aClass instVarNames difference: (aClass allTraits flatCollect: [ :each | each instVarNames ]).
	classSlots := aClass classSide instVarNames.
	sharedVariables := aClass classVarNames.
	sharedPools := aClass sharedPoolNames.
	traits := aClass traits.
	layout := aClass layoutName.
	package := aClass packageName.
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
	slots := self namesOf: variables
]

{ #category : 'configuring' }
ClassBuilder >> slotsFromString: aString [
	self slots: aString substrings
]

{ #category : 'configuring' }
ClassBuilder >> classSlots: variables [
	classSlots := self namesOf: variables
]

{ #category : 'configuring' }
ClassBuilder >> sharedVariables: variables [
	sharedVariables := self namesOf: variables
]

{ #category : 'configuring' }
ClassBuilder >> sharedVariablesFromString: aString [
	self sharedVariables: aString substrings
]

{ #category : 'configuring' }
ClassBuilder >> sharedPools: pools [
	sharedPools := self namesOf: (pools isString ifTrue: [ pools substrings ] ifFalse: [ pools ])
]

{ #category : 'configuring' }
ClassBuilder >> traits: aTraitOrTraits [
	traits := aTraitOrTraits isCollection ifTrue: [ aTraitOrTraits asArray ] ifFalse: [ { aTraitOrTraits } ]
]

{ #category : 'configuring' }
ClassBuilder >> traitComposition: aTraitOrTraits [
	self traits: aTraitOrTraits
]

{ #category : 'configuring' }
ClassBuilder >> package: aString [
	package := aString
]

{ #category : 'configuring' }
ClassBuilder >> category: aString [
	package := aString
]

{ #category : 'configuring' }
ClassBuilder >> tag: aString [
	"Packages have no tags here."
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
	"The class side follows the instance side."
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
	"Define the class, and answer it."

	| news result |
	name ifNil: [ name := self class anonymousName ].
	news := (Smalltalk hasClassNamed: name) ifTrue: [ { ClassModifiedClassDefinition. ClassModificationApplied } ] ifFalse: [ { ClassAdded } ].
	result := self define: self definition named: name.
	result isString ifTrue: [ ^ self error: result ].
	news do: [ :each | SystemAnnouncer announce: (each class: result) ].
	^ result
]

{ #category : 'private' }
ClassBuilder >> namesOf: variables [
	^ variables asArray collect: [ :each | (each isString ifTrue: [ each ] ifFalse: [ each name ]) asSymbol ]
]

{ #category : 'private' }
ClassBuilder >> definition [
	"Answer the definition in Tonel, which the model reads like any file."

	| fields |
	fields := OrderedCollection new.
	fields add: #name -> name; add: #package -> package.
	(isTrait or: [ superclass isNil ]) ifFalse: [ fields add: #superclass -> superclass name ].
	(layout isNil or: [ layout == #fixed ]) ifFalse: [ fields add: #type -> layout ].
	traits ifNotEmpty: [ fields add: #traits -> (' + ' join: (traits collect: [ :each | each name ])) ].
	fields add: #instVars -> slots; add: #classInstVars -> classSlots; add: #classVars -> sharedVariables; add: #pools -> sharedPools.
	^ '"{1}" {2} \{ {3} \}' format: {
		comment copyReplaceAll: '"' with: '""'.
		isTrait ifTrue: [ 'Trait' ] ifFalse: [ 'Class' ].
		', ' join: (fields collect: [ :each | '#' , each key , ' : ' , (self encode: each value) ]) }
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
