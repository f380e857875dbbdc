Trait << #TWeighed

TWeighed >> weight
	^ 3

Object << #Parcel
	traits: { TWeighed };
	slots: { #label . #next };
	sharedVariables: { #Postage };
	package: 'Post'

Parcel class >> postage
	^ Postage

Parcel >> send: aPlace
	"Ships it."
	<route: 'air' stops: 2>
	^ aPlace , '!'

Parcel << #Letter
	slots: { #stamp };
	package: 'Post'

Object << #Depot

Object class << Depot class
	slots: { #count }

TestCase << #ReflectionTest

ReflectionTest >> testHierarchy
	self assert: Parcel subclasses equals: { Letter }.
	self assert: Parcel class subclasses equals: { Letter class }.
	self assert: Letter allSuperclasses asArray equals: { Parcel. Object. ProtoObject }.
	self assert: (Letter isKindOf: Behavior); deny: (Parcel new isKindOf: Letter)

ReflectionTest >> testMethods
	self assert: Parcel selectors equals: #( send: weight ).
	self assert: Parcel localSelectors equals: #( send: ).
	self assert: (Parcel >> #weight) origin equals: TWeighed.
	self assert: (Parcel >> #send:) sourceCode lines first equals: 'send: aPlace'.
	self assert: (Parcel >> #send:) comment equals: 'Ships it.'.
	self assert: (Parcel >> #send:) ast sentMessages asArray equals: #( #, ).
	self should: [ Letter >> #send: ] raise: KeyNotFound

ReflectionTest >> testPragmas
	| found |
	found := Pragma allNamed: #route:stops:.
	self assert: found asArray equals: (Pragma allNamed: #route:stops: from: Letter to: Object).
	self assert: found first method equals: Parcel >> #send:.
	self assert: found first arguments equals: #( 'air' 2 )

ReflectionTest >> testVariables
	self assert: Letter allInstVarNames equals: #( label next stamp ).
	self assert: ((Letter slotNamed: #stamp) read: (Letter new instVarNamed: 'stamp' put: 5; yourself)) equals: 5.
	Parcel classPool at: #Postage put: 7.
	self assert: Parcel postage equals: 7.
	self should: [ Letter new instVarNamed: 'nope' ] raise: InstanceVariableNotFound

ReflectionTest >> testPackages
	self assert: Parcel package definedClasses equals: { Letter. Parcel }.
	self assert: 'Post' asPackage identicalTo: Letter package

ReflectionTest >> testGlobals
	self assert: (Smalltalk at: #Postbox ifAbsent: [ #none ]) equals: #none.
	Smalltalk at: #Postbox put: 4.
	self assert: (Smalltalk compiler evaluate: 'Postbox + 1') equals: 5.
	Smalltalk removeKey: #Postbox.
	self deny: (Smalltalk includesKey: #Postbox)

ReflectionTest >> testDefiningAndChangingAClass
	| class instance |
	class := Parcel subclass: #Crate instanceVariableNames: 'size' classVariableNames: '' package: 'Made'.
	instance := class new.
	self deny: (instance respondsTo: #grow).
	class compile: 'grow ^ size := (size ifNil: [ 0 ]) + self weight' classified: 'growing'.
	self assert: instance grow equals: 3; assert: (instance respondsTo: #grow).
	class addInstVarNamed: 'lid'.
	self assert: instance grow equals: 6; assert: (instance instVarNamed: 'lid') equals: nil.
	self assert: (class selectorsInProtocol: 'growing') equals: #( grow ).
	class removeSelector: #grow.
	self should: [ instance grow ] raise: MessageNotUnderstood.
	class removeFromSystem.
	self assert: class isObsolete; assert: Parcel subclasses equals: { Letter }

ReflectionTest >> testEvaluating
	self assert: (Smalltalk compiler receiver: 1 -> 2; bindings: { #extra -> 4 }; evaluate: 'key + self value + extra') equals: 7.
	self should: [ Smalltalk compiler evaluate: '3 + ' ] raise: CodeError.
	self should: [ Parcel compile: 'broken ^ (' ] raise: CodeError.
	self deny: (Parcel includesSelector: #broken)

ReflectionTest >> testCopying
	| ring copy |
	ring := Parcel new.
	ring instVarNamed: 'next' put: ring; instVarNamed: 'label' put: (OrderedCollection with: 1).
	copy := ring veryDeepCopy.
	self assert: (copy instVarNamed: 'next') identicalTo: copy.
	self deny: (copy instVarNamed: 'label') identicalTo: (ring instVarNamed: 'label').
	self assert: (ring copy instVarNamed: 'label') identicalTo: (ring instVarNamed: 'label')

ReflectionTest >> testStoreStringEvaluatesBack
	| stored |
	stored := Object readFrom: (Letter new instVarNamed: 'stamp' put: 'it''s'; yourself) storeString.
	self assert: stored class equals: Letter; assert: (stored instVarNamed: 'stamp') equals: 'it''s'

ReflectionTest >> testMemoryFiles
	| folder |
	folder := (FileSystem memory / 'a' / 'b') ensureCreateDirectory.
	folder / 'né.txt' writeStreamDo: [ :out | out nextPutAll: 'né' ].
	self assert: (folder parent allFiles collect: #fullName) equals: #( '/a/b/né.txt' ).
	self assert: (folder / 'né.txt') contents equals: 'né'; assert: (folder / 'né.txt') size equals: 3.
	self should: [ folder delete ] raise: DirectoryIsNotEmpty.
	folder deleteAll.
	self deny: folder exists

ReflectionTest >> classOf: anObject
	<primitive: 111>

ReflectionTest >> testAPrimitiveWithAnExtraArgumentWorksOnThat
	self assert: (self classOf: ProtoObject new) equals: ProtoObject

ReflectionTest >> testComposingTraits
	| class |
	class := (Object << #Scale) traits: TWeighed @ { #mass -> #weight } - { #weight }; install.
	self assert: class selectors equals: #( mass ); assert: class new mass equals: 3.
	class removeFromSystem

ReflectionTest >> testChangesAreAnnounced
	| seen |
	seen := OrderedCollection new.
	SystemAnnouncer uniqueInstance when: SystemAnnouncement do: [ :change | seen add: change class ] for: self.
	(Object subclass: #Fleeting) compile: 'a ^ 1'; compile: 'a ^ 2'; removeSelector: #a; removeFromSystem.
	SystemAnnouncer uniqueInstance unsubscribe: self.
	self assert: seen asArray equals: { ClassAdded. MethodAdded. MethodModified. MethodRemoved. ClassRemoved }

ReflectionTest >> testClassSideVariablesByPosition
	self assert: Depot class allInstVarNames last equals: #count.
	Depot instVarAt: Depot class instSize put: 4.
	self assert: (Depot instVarNamed: #count) equals: 4

ReflectionTest >> testClosuresFromOnePlaceShareTheirCode
	| blocks |
	blocks := #(1 2) collect: [ :each | [ each ] ].
	self assert: blocks first compiledBlock equals: blocks last compiledBlock.
	self deny: blocks first compiledBlock equals: [ 3 ] compiledBlock

ReflectionTest >> testLayoutsHaveAHierarchy
	self assert: (Parcel classLayout isKindOf: PointerLayout).
	self assert: (ByteArray classLayout isKindOf: BitsLayout)

ReflectionTest >> testRenamingKeepsTheClassAndAllThatItHas
	| class heir instance |
	class := (Object << #Before) slots: { #part }; sharedVariables: { #Shared }; tag: 'Old'; package: 'Post'; install.
	class compile: 'fill part := 1. Shared := 2'; compile: 'sum ^ part + Shared'.
	heir := class subclass: #Heir.
	instance := heir new fill.
	class rename: #After.
	self assert: (Smalltalk at: #After) identicalTo: class; deny: (Smalltalk includesKey: #Before).
	self assert: heir superclass name equals: #After; assert: instance sum equals: 3; assert: class category equals: 'Post-Old'.
	self should: [ class rename: #Parcel ] raise: Error; should: [ Array rename: #Row ] raise: Error

ReflectionTest >> testChangingAClassKeepsItsTraitComposition
	| class |
	class := (Object << #Crate) traits: TWeighed @ { #mass -> #weight } - { #weight }; install.
	class addInstVarNamed: #lid.
	self assert: class selectors equals: #( mass ).
	self assert: class traitComposition printString equals: 'TWeighed @ {#mass->#weight} - {#weight}'

ReflectionTest >> testPackagesDoNotAskAClassForItsName
	| class |
	class := (Object << #Generator2) package: 'Tools'; install.
	class class compile: 'packageName ^ self subclassResponsibility'.
	self assert: #Tools asPackage definedClasses equals: { class }; assert: class package name equals: #Tools

ReflectionTest >> testFinalizingAndWeakSubscriptions
	| log announcer kept |
	log := OrderedCollection new.
	announcer := Announcer new.
	announcer weak when: Announcement send: #add: to: (kept := OrderedCollection new).
	[
		Object new toFinalizeSend: #add: to: log with: #gone.
		kept toFinalizeSend: #add: to: log with: #kept.
		announcer weak when: Announcement send: #add: to: OrderedCollection new.
		nil ] value.
	Smalltalk garbageCollect.
	announcer announce: Announcement.
	self assert: log asArray equals: #( gone ); assert: announcer numberOfSubscriptions equals: 1; assert: kept size equals: 1
