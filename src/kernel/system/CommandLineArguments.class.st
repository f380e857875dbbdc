"
The words of a command line. A run has none of its own, so code makes them with `withArguments:`.
"
Class {
	#name : 'CommandLineArguments',
	#superclass : 'Object',
	#instVars : [ 'arguments' ],
	#package : 'Kernel'
}

{ #category : 'instance creation' }
CommandLineArguments class >> withArguments: words [
	^ self new initializeWithArguments: words
]

{ #category : 'initialization' }
CommandLineArguments >> initialize [
	arguments := Smalltalk arguments
]

{ #category : 'initialization' }
CommandLineArguments >> initializeWithArguments: words [
	arguments := words
]

{ #category : 'accessing' }
CommandLineArguments >> arguments [
	^ arguments
]

{ #category : 'accessing' }
CommandLineArguments >> argumentAt: index [
	^ arguments at: index
]

{ #category : 'accessing' }
CommandLineArguments >> withFirstArgument: aBlock [
	^ arguments ifNotEmpty: [ aBlock value: arguments first ]
]

{ #category : 'accessing' }
CommandLineArguments >> allFilesWithExtension: anExtension [
	^ arguments select: [ :each | each endsWith: anExtension ]
]

{ #category : 'accessing' }
CommandLineArguments >> copySubcommand [
	^ self class withArguments: arguments allButFirst
]

{ #category : 'options' }
CommandLineArguments >> optionAt: aString [
	^ self optionAt: aString ifAbsent: [ self error: 'Could not find option ' , aString ]
]

{ #category : 'options' }
CommandLineArguments >> optionAt: aString ifAbsent: aBlock [
	"Answer what follows -x, or what stands after the equal sign in --name=value."

	^ aString size = 1 ifTrue: [ self shortOptionAt: aString ifAbsent: aBlock ] ifFalse: [ self longOptionAt: aString ifAbsent: aBlock ]
]

{ #category : 'options' }
CommandLineArguments >> optionAt: aString ifPresent: aBlock [
	^ self optionAt: aString ifPresent: aBlock ifAbsent: [ self ]
]

{ #category : 'options' }
CommandLineArguments >> optionAt: aString ifPresent: presentBlock ifAbsent: absentBlock [
	^ presentBlock cull: (self optionAt: aString ifAbsent: [ ^ absentBlock value ])
]

{ #category : 'options' }
CommandLineArguments >> shortOptionAt: aString ifAbsent: aBlock [
	^ arguments at: (arguments indexOf: '-' , aString ifAbsent: [ ^ aBlock value ]) + 1 ifAbsent: aBlock
]

{ #category : 'options' }
CommandLineArguments >> longOptionAt: aString ifAbsent: aBlock [
	^ arguments
		detect: [ :each | each beginsWith: '--' , aString , '=' ]
		ifFound: [ :each | each copyAfter: $= ]
		ifNone: aBlock
]

{ #category : 'testing' }
CommandLineArguments >> hasArguments [
	^ arguments notEmpty
]

{ #category : 'testing' }
CommandLineArguments >> hasOption: aString [
	| spelled |
	spelled := (aString size = 1 ifTrue: [ '-' ] ifFalse: [ '--' ]) , aString.
	^ arguments anySatisfy: [ :each | (each copyUpTo: $=) = spelled ]
]

{ #category : 'testing' }
CommandLineArguments >> hasFileWithExtension: anExtension [
	^ (self allFilesWithExtension: anExtension) notEmpty
]

{ #category : 'testing' }
CommandLineArguments >> includesSubCommand: aString [
	^ arguments notEmpty and: [ arguments first = aString ]
]
