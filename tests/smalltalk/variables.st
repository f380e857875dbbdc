IndexedSlot << #DoublingSlot

DoublingSlot >> write: aNumber to: anObject
	^ super write: aNumber * 2 to: anObject

ClassVariable << #CountingVariable

CountingVariable >> read
	^ self write: (super read ifNil: [ 0 ]) + 1

Trait << #TTagged
	slots: { #tags => LazySlot default: [ OrderedCollection new ] }

TTagged >> tags
	^ tags

Object << #Gauge
	traits: { TObservable + TTagged };
	slots: {
		#plain.
		#doubled => DoublingSlot.
		#level => ObservableSlot.
		#unit => InitializedSlot default: 'bar'.
		#owner => WeakSlot.
		#summary => ComputedSlot with: [ :gauge | gauge unit , '!' ] };
	sharedVariables: { #Serial => CountingVariable }

Object class << Gauge class
	slots: { #maker => LazySlot default: 'Acme' }

Gauge class >> maker
	^ maker

Gauge >> initialize
	self class initializeSlots: self

Gauge >> plain
	^ plain

Gauge >> plain: anObject
	plain := anObject

Gauge >> bump
	plain := plain + 1.
	^ #bumped

Gauge >> doubled
	^ doubled

Gauge >> double: aNumber
	^ doubled := aNumber

Gauge >> level: aNumber
	level := aNumber

Gauge >> unit
	^ unit

Gauge >> summary
	^ [ summary ] value

Gauge >> nextSerial
	^ Serial

Object << #Broken
	slots: { #part => AbsentSlot }

Broken >> part
	^ part

Announcer << #Crier
	slots: { #registry }

Crier >> registry: anObject
	registry := anObject

TestCase << #VariablesTest

VariablesTest >> testASlotObjectDoesTheWriting
	| gauge |
	gauge := Gauge new.
	self assert: (gauge double: 4) equals: 4; assert: gauge doubled equals: 8.
	gauge instVarNamed: #doubled put: 5.
	self assert: gauge doubled equals: 10; assert: (gauge instVarAt: 2) equals: 10

VariablesTest >> testDefaults
	| gauge |
	gauge := Gauge new.
	self assert: gauge unit equals: 'bar'; assert: gauge summary equals: 'bar!'; assert: Gauge maker equals: 'Acme'.
	self assert: gauge tags identicalTo: gauge tags; deny: gauge tags identicalTo: Gauge new tags.
	self assert: (Gauge slotNamed: #tags) definingClass equals: TTagged

VariablesTest >> testObserving
	| gauge seen |
	gauge := Gauge new.
	seen := OrderedCollection new.
	gauge property: #level whenChangedDo: [ :new :old | seen add: old -> new. gauge level: 0 ].
	gauge level: 1; level: 2.
	self assert: seen asArray equals: { nil -> 1. 1 -> 2 }.
	self should: [ gauge property: #plain whenChangedDo: [ ] ] raise: NonObservableSlotError

VariablesTest >> testAWeakSlotLetsGo
	| gauge |
	gauge := Gauge new.
	[ gauge instVarNamed: #owner put: Object new. nil ] value.
	Smalltalk garbageCollect.
	self assert: (gauge instVarNamed: #owner) isNil

VariablesTest >> testASpecialClassVariable
	self assert: Gauge new nextSerial + 1 equals: Gauge new nextSerial

VariablesTest >> testAMissingSlotClassIsNamed
	self should: [ Broken new part ] raise: UndeclaredVariableRead whoseDescriptionIncludes: 'AbsentSlot' description: 'no error'

VariablesTest >> testASlotOfAClassMadeAtRunTime
	| class token |
	token := Object new.
	class := (Object << #Made) slots: { #held => InitializedSlot default: token }; install.
	class compile: 'held ^ held'; addInstVarNamed: #other.
	self assert: class new held identicalTo: token

VariablesTest >> testAReadOnlyObjectRefusesStores
	| gauge |
	gauge := Gauge new plain: 1; beReadOnlyObject; yourself.
	self should: [ gauge plain: 2 ] raise: ModificationForbidden.
	self should: [ gauge bump ] raise: ModificationForbidden.
	self should: [ gauge instVarNamed: #plain put: 2 ] raise: ModificationForbidden.
	self assert: gauge plain equals: 1

VariablesTest >> testARefusedStoreCanBeRetried
	| gauge retry |
	gauge := Gauge new plain: 1; yourself.
	retry := [ :block |
		gauge beReadOnlyObject.
		block on: ModificationForbidden do: [ :error | gauge beWritableObject. error retryModification ] ].
	self assert: (retry value: [ gauge plain: 5 ]) identicalTo: gauge.
	self assert: (retry value: [ gauge bump ]) equals: #bumped; assert: gauge plain equals: 6

VariablesTest >> testAVariableNamedLikeABuiltInOneIsApart
	self assert: (Crier new registry: #mine; numberOfSubscriptions) equals: 0
