Object << #Lamp
	slots: { #watts }

Lamp >> watts
	^ watts

Lamp >> watts: aNumber
	watts := aNumber

Lamp >> brighten: aNumber
	^ self watts + aNumber

Object << #Spy
	slots: { #superclass . #methods . #format . #heard }

Spy >> on: aClass
	superclass := aClass.
	format := aClass format.
	heard := OrderedCollection new

Spy >> heard
	^ heard asArray

Spy >> hear: aMessage
	heard add: aMessage selector

Spy >> run: aSelector with: arguments in: anObject
	^ { aSelector. arguments. anObject class }

Spy class >> classOf: anObject
	<primitive: 111>

Spy class >> setClass: aClass of: anObject
	<primitive: 160>
	^ self primitiveFailed

Spy class >> send: anObject selector: aSelector with: arguments from: aClass
	<primitive: 100>

Lamp >> cannotInterpret: aMessage
	(Spy classOf: self) hear: aMessage.
	^ Spy send: self selector: aMessage selector with: aMessage arguments from: Lamp

TestCase << #ProxiesTest

ProxiesTest >> testAnyObjectCanStandInForAClass
	| lamp spy |
	lamp := Lamp new watts: 40; yourself.
	spy := Spy new on: Lamp.
	Spy setClass: spy of: lamp.
	self assert: (lamp brighten: 20) equals: 60; assert: Lamp new watts equals: nil.
	Spy setClass: Lamp of: lamp.
	self assert: lamp watts equals: 40; assert: spy heard equals: #( brighten: watts )

ProxiesTest >> testWhatHasNoFormatIsNoClass
	| lamp |
	lamp := Lamp new.
	self should: [ Spy setClass: Spy new of: lamp ] raise: PrimitiveFailed.
	self assert: lamp class equals: Lamp

ProxiesTest >> testAnyObjectCanStandInForAMethod
	| class spy |
	class := Lamp newAnonymousSubclass.
	class methodDict at: #dim:to: put: (spy := Spy new).
	self assert: (class new dim: 1 to: 2) equals: { #dim:to:. #( 1 2 ). class }.
	self assert: (class methodDict at: #dim:to:) identicalTo: spy

ProxiesTest >> testAMethodUnderAnotherSelector
	| class |
	class := Lamp newAnonymousSubclass.
	class addSelector: #+ withMethod: Lamp >> #brighten:.
	self assert: (class new watts: 1) + 2 equals: 3

ProxiesTest >> testSuperAfterTakingManyClasses
	| dimmed classes |
	dimmed := Lamp newAnonymousSubclass.
	dimmed compile: 'watts ^ 5'; compile: 'wattsAs: aClass aClass adoptInstance: self. ^ super watts'.
	classes := (1 to: 8) collect: [ :each | dimmed newAnonymousSubclass ].
	2 timesRepeat: [
		self assert: (classes collect: [ :each | each new watts ] as: Set) equals: (Set with: 5).
		self assert: (classes collect: [ :each | (dimmed new watts: 40) wattsAs: each ] as: Set) equals: (Set with: 40) ]

ProxiesTest >> testBecomingAnImmediate
	| holder |
	holder := Array with: Lamp new.
	holder first becomeForward: 0.
	self assert: holder equals: #( 0 )
