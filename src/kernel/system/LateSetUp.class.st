"
Loading a project into Pharo runs its class-side initialize methods and its baseline's post-load methods, and some of those define globals. Nothing runs on loading here, so I run them when code first reads a global that is missing.
"
Class {
	#name : 'LateSetUp',
	#superclass : 'Object',
	#classVars : [ 'Tried' ],
	#package : 'Kernel'
}

{ #category : 'setting up' }
LateSetUp class >> define: aSymbol [
	"Run the set-up code that may define that global, unless it has run before."

	(self isFirstTryOf: aSymbol) ifFalse: [ ^ self ].
	(self renamedClassFor: aSymbol) ifNotNil: [ :class | ^ class deprecatedAliases: { aSymbol } ].
	(self classesDefining: aSymbol) do: [ :each | each tryToInitialize ].
	"One baseline's set-up may come back here for a global that another's defines."
	BaselineOf allSubclassesDo: [ :each |
		((Smalltalk includesKey: aSymbol) not and: [ self isFirstTryOf: each ]) ifTrue: [ self finishLoading: each ] ]
]

{ #category : 'private' }
LateSetUp class >> isFirstTryOf: anObject [

	Tried ifNil: [ Tried := IdentitySet new ].
	^ (Tried includes: anObject) not and: [ Tried add: anObject. true ]
]

{ #category : 'private' }
LateSetUp class >> finishLoading: aBaselineClass [

	| matcher |
	matcher := 'postLoadDoIt\:\s*#''?([\w\:]+)' asRegex.
	aBaselineClass methods do: [ :method |
		matcher matchesIn: method sourceCode do: [ :match | | selector |
			selector := (matcher subexpression: 2) asSymbol.
			self attempt: [ aBaselineClass new perform: selector withArguments: (Array new: selector numArgs) ] ] ]
]

{ #category : 'private' }
LateSetUp class >> attempt: aBlock [
	"Set-up code often ends by touching tools that are absent here; what it defined before then still counts."

	aBlock on: Error do: [ :error | error return ]
]

{ #category : 'private' }
LateSetUp class >> classesDefining: aSymbol [
	<primitive: 'classesDefiningGlobal'>
	^ #()
]

{ #category : 'private' }
LateSetUp class >> renamedClassFor: aSymbol [
	"Answer the class that has taken over from one of that name, or nil."

	self formerNames at: aSymbol ifPresent: [ :class | ^ class ].
	(aSymbol beginsWith: 'RB') ifFalse: [ ^ nil ].
	#( 'AST' 'OC' ) do: [ :prefix |
		Smalltalk at: (prefix , (aSymbol allButFirst: 2)) asSymbol ifPresent: [ :class |
			(class isBehavior and: [ class definingPackageName beginsWith: 'AST-Core' ]) ifTrue: [ ^ class ] ] ].
	^ nil
]

{ #category : 'private' }
LateSetUp class >> formerNames [
	^ {
		#FullBlockClosure -> BlockClosure.
		#RPackage -> Package.
		#RPackageTag -> PackageTag.
		#RPackageOrganizer -> PackageOrganizer } asDictionary
]

{ #category : 'defining' }
LateSetUp class >> teach: aClass toAnswer: aSelector [
	"Answer whether the class is a node of AST-Core that has just taken on what Pharo's compiler adds to it."

	(aClass definingPackageName beginsWith: 'AST-Core') ifFalse: [ ^ false ].
	{ 'ProgramNode' -> TCompiledNode. 'MessageNode' -> TCompiledMessageNode. 'VariableNode' -> TCompiledVariableNode } do: [ :each |
		| root |
		root := aClass withAllSuperclasses reversed detect: [ :class | class name endsWith: each key ] ifNone: [ nil ].
		(root notNil and: [ (each value includesSelector: aSelector) and: [ self isFirstTryOf: root ] ]) ifTrue: [
			root addToComposition: each value.
			^ true ] ].
	^ false
]
