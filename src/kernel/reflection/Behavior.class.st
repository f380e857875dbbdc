"
What classes and metaclasses share: making instances, the hierarchy, and methods.
The answers come from the same model that the editor navigates.
"
Class {
	#name : 'Behavior',
	#superclass : 'Object',
	#traits : 'TProperties',
	#classTraits : 'TProperties classTrait',
	#instVars : [ 'handle' ],
	#classVars : [ 'Properties', 'SpecialVariables' ],
	#package : 'Kernel'
}

{ #category : 'instance creation' }
Behavior class >> new [
	"A new behavior is a class without a name."

	^ Object newAnonymousSubclass
]

{ #category : 'instance creation' }
Behavior >> new [
	"Answer a new instance, after sending it `initialize`."

	^ self basicNew initialize
]

{ #category : 'instance creation' }
Behavior >> new: size [
	"Answer a new instance with that many indexed variables, after sending it `initialize`."

	^ (self basicNew: size) initialize
]

{ #category : 'instance creation' }
Behavior >> basicNew [
	"Answer a new instance whose variables are all nil."

	<primitive: 'basicNew'>
	^ self isVariable ifTrue: [ self basicNew: 0 ] ifFalse: [ self error: self name , ' cannot have new instances' ]
]

{ #category : 'instance creation' }
Behavior >> basicNew: size [
	"Answer a new instance with that many indexed variables."

	<primitive: 'basicNewSized'>
	self isVariable ifFalse: [ ^ self error: self name , ' cannot have variable sized instances' ].
	^ self primitiveFailed
]

{ #category : 'accessing' }
Behavior >> name [
	"Answer the name: a Symbol for a class, a String for a metaclass."
	"3 class class name >>> 'SmallInteger class'"

	<primitive: 'className'>
	^ 'a class without a name'
]

{ #category : 'accessing' }
Behavior >> environment [
	^ Smalltalk globals
]

{ #category : 'accessing' }
Behavior >> compiler [
	"Answer a compiler for code in this class."

	^ Smalltalk compiler class: self
]

{ #category : 'accessing' }
Behavior >> compilerClass [
	^ Smalltalk compilerClass
]

{ #category : 'accessing' }
Behavior >> codeChangeAnnouncer [
	^ SystemAnnouncer uniqueInstance
]

{ #category : 'accessing' }
Behavior >> realClass [
	^ self class
]

{ #category : 'accessing' }
Behavior >> isDefined [
	^ true
]

{ #category : 'accessing' }
Behavior >> methodNamed: aSelector [
	^ self >> aSelector
]

{ #category : 'accessing' }
Behavior >> parseTreeFor: aSelector [
	^ (self >> aSelector) parseTree
]

{ #category : 'accessing' }
Behavior >> parseTreeForSelector: aSelector [
	^ self parseTreeFor: aSelector
]

{ #category : 'accessing' }
Behavior >> instVarNameForIndex: index [
	^ self allInstVarNames at: index
]

{ #category : 'hierarchy' }
Behavior >> superclass [
	"Answer the class that this one inherits from, or nil."
	"Integer superclass >>> Number"

	<primitive: 'classSuperclass'>
	^ nil
]

{ #category : 'hierarchy' }
Behavior >> subclasses [
	"Answer the classes that inherit directly from this one."
	"(Boolean subclasses includes: True) >>> true"

	<primitive: 'classSubclasses'>
	^ #()
]

{ #category : 'hierarchy' }
Behavior >> includesBehavior: aClass [
	"Answer whether the receiver is that class or inherits from it."

	<primitive: 'classIncludesBehavior'>
	^ false
]

{ #category : 'hierarchy' }
Behavior >> inheritsFrom: aClass [
	"Answer whether the argument is among the superclasses."

	^ self ~~ aClass and: [ self includesBehavior: aClass ]
]

{ #category : 'hierarchy' }
Behavior >> isInClassHierarchyOf: aClass [
	^ (self includesBehavior: aClass) or: [ aClass includesBehavior: self ]
]

{ #category : 'hierarchy' }
Behavior >> allSuperclasses [
	"Answer the superclasses, the nearest first."

	| classes |
	classes := OrderedCollection new.
	self allSuperclassesDo: [ :each | classes add: each ].
	^ classes
]

{ #category : 'hierarchy' }
Behavior >> allSuperclassesDo: aBlock [
	self superclass ifNotNil: [ :parent | parent withAllSuperclassesDo: aBlock ]
]

{ #category : 'hierarchy' }
Behavior >> withAllSuperclasses [
	"Answer the receiver and its superclasses, the nearest first."

	^ self allSuperclasses addFirst: self; yourself
]

{ #category : 'hierarchy' }
Behavior >> withAllSuperclassesDo: aBlock [
	aBlock value: self.
	self allSuperclassesDo: aBlock
]

{ #category : 'hierarchy' }
Behavior >> allSuperclassesIncluding: aClass [
	^ (self allSuperclasses copyUpTo: aClass) , ((self inheritsFrom: aClass) ifTrue: [ { aClass } ] ifFalse: [ #() ])
]

{ #category : 'hierarchy' }
Behavior >> allSubclasses [
	"Answer all the classes that inherit from this one, level by level."

	^ self withAllSubclasses removeFirst; yourself
]

{ #category : 'hierarchy' }
Behavior >> withAllSubclasses [
	"Answer the receiver and all the classes that inherit from it, level by level."

	| classes visited |
	classes := OrderedCollection with: self.
	visited := 0.
	[ visited < classes size ] whileTrue: [ classes addAll: (classes at: (visited := visited + 1)) subclasses ].
	^ classes
]

{ #category : 'hierarchy' }
Behavior >> subclassesDo: aBlock [
	self subclasses do: aBlock
]

{ #category : 'hierarchy' }
Behavior >> allSubclassesDo: aBlock [
	self subclassesDo: [ :each | each withAllSubclassesDo: aBlock ]
]

{ #category : 'hierarchy' }
Behavior >> withAllSubclassesDo: aBlock [
	aBlock value: self.
	self allSubclassesDo: aBlock
]

{ #category : 'hierarchy' }
Behavior >> hasSubclasses [
	^ self subclasses notEmpty
]

{ #category : 'hierarchy' }
Behavior >> selectSubclasses: aBlock [
	^ (self allSubclasses select: aBlock) asSet
]

{ #category : 'hierarchy' }
Behavior >> whichSuperclassSatisfies: aBlock [
	self withAllSuperclassesDo: [ :each | (aBlock value: each) ifTrue: [ ^ each ] ].
	^ nil
]

{ #category : 'hierarchy' }
Behavior >> commonSuperclassWith: aClass [
	^ self withAllSuperclasses detect: [ :each | aClass inheritsFrom: each ] ifNone: [ nil ]
]

{ #category : 'hierarchy' }
Behavior >> classDepth [
	^ self allSuperclasses size + 1
]

{ #category : 'hierarchy' }
Behavior >> selectSuperclasses: aBlock [
	^ (self allSuperclasses select: aBlock) asSet
]

{ #category : 'hierarchy' }
Behavior >> withAllSuperAndSubclasses [
	^ self allSuperclasses , self withAllSubclasses
]

{ #category : 'hierarchy' }
Behavior >> allSubclassesWithLevelDo: aBlock startingLevel: level [
	aBlock value: self value: level.
	self subclassesDo: [ :each | each allSubclassesWithLevelDo: aBlock startingLevel: level + 1 ]
]

{ #category : 'instances' }
Behavior >> allInstances [
	"Answer the live instances of exactly this class."

	<primitive: 'allInstances'>
	^ self primitiveFailed
]

{ #category : 'instances' }
Behavior >> allInstancesDo: aBlock [
	self allInstances do: aBlock
]

{ #category : 'instances' }
Behavior >> allSubInstances [
	^ self withAllSubclasses flatCollect: [ :each | each allInstances ]
]

{ #category : 'instances' }
Behavior >> allSubInstancesDo: aBlock [
	self allSubInstances do: aBlock
]

{ #category : 'instances' }
Behavior >> instanceCount [
	^ self allInstances size
]

{ #category : 'instances' }
Behavior >> someInstance [
	^ self allInstances at: 1 ifAbsent: [ nil ]
]

{ #category : 'instances' }
Behavior >> adoptInstance: anObject [
	"Make the object, which must have the same shape, an instance of this class."

	self changeClassOf: anObject to: self
]

{ #category : 'properties' }
Behavior >> properties [
	^ (Properties ifNil: [ Properties := IdentityDictionary new ]) at: self ifAbsentPut: [ IdentityDictionary new ]
]

{ #category : 'testing' }
Behavior >> isBehavior [
	^ true
]

{ #category : 'testing' }
Behavior >> isAbstract [
	"Answer whether the class is not meant to have instances; override it to say so."

	^ false
]

{ #category : 'testing' }
Behavior >> isMeta [
	^ false
]

{ #category : 'testing' }
Behavior >> isPool [
	^ false
]

{ #category : 'testing' }
Behavior >> isObsolete [
	^ false
]

{ #category : 'testing' }
Behavior >> isAnonymous [
	^ false
]

{ #category : 'testing' }
Behavior >> isBuiltIn [
	"Answer whether the class belongs to the evaluator's own library."

	<primitive: 'classIsBuiltIn'>
	^ false
]

{ #category : 'testing' }
Behavior >> isVariable [
	"Answer whether instances have indexed variables."

	^ self layoutName ~~ #fixed and: [ self isImmediateClass not ]
]

{ #category : 'testing' }
Behavior >> isFixed [
	^ self isVariable not
]

{ #category : 'testing' }
Behavior >> isBytes [
	^ self layoutName == #bytes
]

{ #category : 'testing' }
Behavior >> isWords [
	^ self layoutName == #words
]

{ #category : 'testing' }
Behavior >> isBits [
	^ self isBytes or: [ self isWords ]
]

{ #category : 'testing' }
Behavior >> isPointers [
	^ self isBits not
]

{ #category : 'testing' }
Behavior >> isWeak [
	^ self layoutName == #weak
]

{ #category : 'testing' }
Behavior >> isImmediateClass [
	^ self layoutName == #immediate
]

{ #category : 'copying' }
Behavior >> shallowCopy [
	^ self
]

{ #category : 'copying' }
Behavior >> postCopy [
	^ self
]

{ #category : 'printing' }
Behavior >> printOn: aStream [
	aStream nextPutAll: self name
]

{ #category : 'printing' }
Behavior >> storeOn: aStream [
	aStream nextPutAll: self name
]

{ #category : 'printing' }
Behavior >> isSelfEvaluating [
	^ true
]

{ #category : 'private' }
Behavior >> ownMethodAt: aSelector [
	<primitive: 'classMethodAt'>
	^ nil
]

{ #category : 'private' }
Behavior >> layoutName [
	<primitive: 'classLayout'>
	^ #fixed
]

{ #category : 'private' }
Behavior >> changeClassOf: anObject to: aClass [
	<primitive: 'changeClass'>
	^ self primitiveFailed
]

{ #category : 'system' }
Behavior >> cleanUp [
	"Drop cached state; classes override this."
]

{ #category : 'system' }
Behavior >> startUp [
	"React to the start of an image. A run never sends this."
]

{ #category : 'system' }
Behavior >> startUp: isResuming [
	self startUp
]

{ #category : 'system' }
Behavior >> shutDown [
	"React to the end of an image. A run never sends this."
]

{ #category : 'system' }
Behavior >> shutDown: isQuitting [
	self shutDown
]
