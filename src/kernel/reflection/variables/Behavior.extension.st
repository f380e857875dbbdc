Extension { #name : 'Behavior' }

{ #category : 'variables' }
Behavior >> instVarNames [
	"Answer the names of the instance variables that this class adds."

	<primitive: 'classInstanceVariables'>
	^ #()
]

{ #category : 'variables' }
Behavior >> allInstVarNames [
	"Answer the names of all instance variables, the inherited ones first."
	"Association allInstVarNames >>> #(#key #value)"

	<primitive: 'classAllInstanceVariables'>
	^ #()
]

{ #category : 'variables' }
Behavior >> instSize [
	"Answer how many named variables an instance has."

	<primitive: 'classInstanceSize'>
	^ 0
]

{ #category : 'variables' }
Behavior >> instVarIndexFor: aString [
	"Answer the position of the instance variable, or 0."

	<primitive: 'classInstanceVariableIndex'>
	^ 0
]

{ #category : 'variables' }
Behavior >> instVarIndexFor: aString ifAbsent: aBlock [
	| index |
	index := self instVarIndexFor: aString.
	^ index = 0 ifTrue: [ aBlock value ] ifFalse: [ index ]
]

{ #category : 'variables' }
Behavior >> hasInstVarNamed: aString [
	^ self instVarNames includes: aString asSymbol
]

{ #category : 'variables' }
Behavior >> whichClassDefinesInstVar: aString [
	^ self whichSuperclassSatisfies: [ :each | each hasInstVarNamed: aString ]
]

{ #category : 'variables' }
Behavior >> slots [
	^ self instVarNames collect: [ :each | (self specialVariableNamed: each) ifNil: [ each asSlot attachTo: self ] ]
]

{ #category : 'variables' }
Behavior >> allSlots [
	^ self withAllSuperclasses reversed asArray flatCollect: [ :each | each slots ]
]

{ #category : 'variables' }
Behavior >> localSlots [
	^ self slots select: [ :each | each isDefinedByOwningClass ]
]

{ #category : 'variables' }
Behavior >> instanceVariables [
	^ self slots
]

{ #category : 'variables' }
Behavior >> slotNames [
	^ self instVarNames
]

{ #category : 'variables' }
Behavior >> hasSlotNamed: aString [
	^ self allInstVarNames includes: aString asSymbol
]

{ #category : 'variables' }
Behavior >> slotNamed: aString [
	^ self slotNamed: aString ifFound: [ :slot | slot ] ifNone: [ SlotNotFound signalForName: aString ]
]

{ #category : 'variables' }
Behavior >> slotNamed: aString ifFound: foundBlock ifNone: noneBlock [
	^ self allSlots detect: [ :each | each name == aString asSymbol ] ifFound: foundBlock ifNone: noneBlock
]

{ #category : 'variables' }
Behavior >> definesSlotNamed: aString [
	^ self hasInstVarNamed: aString
]

{ #category : 'variables' }
Behavior >> classThatDefinesInstVarNamed: aString [
	^ self whichClassDefinesInstVar: aString
]

{ #category : 'variables' }
Behavior >> instanceVariablesString [
	^ ' ' join: self instVarNames
]

{ #category : 'variables' }
Behavior >> slotNamed: aString ifFound: aBlock [
	^ self slotNamed: aString ifFound: aBlock ifNone: [ nil ]
]

{ #category : 'variables' }
Behavior >> classLayout [
	"Answer what kinds of variables the instances have."

	^ (AbstractLayout named: self layoutName) new host: self
]

{ #category : 'variables' }
Behavior >> initializeSlots: anObject [
	self hasSpecialVariables ifTrue: [ self allSlots do: [ :each | each initialize: anObject ] ]
]

{ #category : 'variables' }
Behavior >> definedVariables [
	"Answer the instance and class variables that this class adds."

	^ self isMeta ifTrue: [ self slots ] ifFalse: [ self slots , self instanceSide classVariables ]
]

{ #category : 'variables' }
Behavior >> kindOfSubclass [
	"Answer the first keyword of the message that defines such a class, between spaces."
	"Array kindOfSubclass >>> ' variableSubclass: '"

	self isBytes ifTrue: [ ^ ' variableByteSubclass: ' ].
	self isWords ifTrue: [ ^ ' variableWordSubclass: ' ].
	self isWeak ifTrue: [ ^ ' weakSubclass: ' ].
	self isImmediateClass ifTrue: [ ^ ' immediateSubclass: ' ].
	^ self isVariable ifTrue: [ ' variableSubclass: ' ] ifFalse: [ ' subclass: ' ]
]

{ #category : 'variables' }
Behavior >> instSpec [
	"Answer the number that Pharo's virtual machine has for this kind of layout."
	"Array instSpec >>> 2"

	self isBytes ifTrue: [ ^ 16 ].
	self isWords ifTrue: [ ^ 10 ].
	self isWeak ifTrue: [ ^ 4 ].
	self isImmediateClass ifTrue: [ ^ 7 ].
	^ (self isVariable ifTrue: [ 2 ] ifFalse: [ 0 ]) + (self instSize min: 1)
]

{ #category : 'variables' }
Behavior >> byteSizeOfInstance [
	^ self byteSizeOfInstanceOfSize: 0
]

{ #category : 'variables' }
Behavior >> byteSizeOfInstanceOfSize: count [
	"Answer how many bytes an instance with so many indexed variables takes in a 64-bit Pharo."
	"(Array byteSizeOfInstanceOfSize: 3) >>> 32"

	| elementBytes words |
	elementBytes := self isBits ifTrue: [ self classLayout bytesPerSlot ] ifFalse: [ 8 ].
	self == ByteString | (self == ByteSymbol) ifTrue: [ elementBytes := 1 ].
	self == WideString | (self == WideSymbol) ifTrue: [ elementBytes := 4 ].
	words := self instSize + (count * elementBytes + 7 // 8) max: 1.
	^ 8 * (words + (words < 255 ifTrue: [ 1 ] ifFalse: [ 2 ]))
]

{ #category : 'accessing' }
Behavior >> format [
	"Answer the kind of layout and the number of named variables, packed as Pharo does."

	^ (self instSpec bitShift: 16) + self instSize
]

{ #category : 'private' }
Behavior >> hasSpecialVariables [
	<primitive: 'classHasSpecialVariables'>
	^ false
]

{ #category : 'private' }
Behavior >> specialDefinitionOf: aSymbol [
	<primitive: 'classSpecialDefinition'>
	^ nil
]

{ #category : 'private' }
Behavior >> specialVariables [
	SpecialVariables ifNil: [ SpecialVariables := IdentityDictionary new ].
	^ SpecialVariables at: self ifAbsentPut: [ IdentityDictionary new ]
]

{ #category : 'private' }
Behavior >> specialVariableNamed: aSymbol [
	"Answer the object that reads and writes one of the receiver's own variables, or nil for a plain one.
	Compiled code sends this for each use of such a variable."

	self isBuiltIn ifTrue: [ ^ nil ].
	^ self specialVariables at: aSymbol ifAbsentPut: [
		(self specialDefinitionOf: aSymbol) ifNotNil: [ :source | (Smalltalk compiler evaluate: source) attachTo: self ] ]
]
