Object << #Platform
	sharedVariables: { #Current }

Platform class >> current
	^ Current

Platform class >> select
	Current := self new

Platform << #DesktopPlatform

DesktopPlatform class >> initialize
	self select

Platform << #BrokenPlatform

BrokenPlatform class >> initialize
	self error: 'needs a display'

Object << #Formats
	sharedVariables: { #All }

Formats class >> all
	^ All ifNil: [ All := OrderedCollection new ]

Object << #CsvFormat

CsvFormat class >> initialize
	self register

CsvFormat class >> register
	Formats all add: self

Object << #Units

Units class >> initialize
	Smalltalk at: #Dozen put: 12

Object << #Weights

Weights class >> initialize
	Smalltalk at: #Stone put: 14

Object << #Codes
	sharedVariables: { #Table . #Fallback }

Codes class >> initialize
	AbsentTool default register: self.
	Table := { Array. AbsentClass }.
	Fallback := [ AbsentClass ] on: Error do: [ #handled ]

Codes class >> table
	^ Table

Codes class >> fallback
	^ Fallback

Object << #Themes

Themes class >> initialize
	AbsentTool isDark ifTrue: [ self dark ]

TestCase << #InitializationTest

InitializationTest >> testASubclassRegistersWithItsSuperclass
	self assert: Platform current class equals: DesktopPlatform

InitializationTest >> testAFailingInitializerSpoilsOnlyItsOwnUsers
	Platform current.
	self should: [ BrokenPlatform new ] raise: Error

InitializationTest >> testAClassRegistersWithAnother
	self assert: Formats all asArray equals: { CsvFormat }

InitializationTest >> testAnInitializerDefinesAGlobal
	self assert: Dozen equals: 12

InitializationTest >> testAnInitializerGoesOnWithoutAMissingGlobal
	self assert: Codes table first equals: Array.
	self should: [ Codes table last new ] raise: UndeclaredVariableRead

InitializationTest >> testAnInitializersHandlerSeesAMissingGlobal
	self assert: Codes fallback equals: #handled

InitializationTest >> testAnInitializerCannotBranchOnAMissingGlobal
	self should: [ Themes new ] raise: UndeclaredVariableRead

InitializationTest >> testLookingUpAGlobalRunsItsInitializer
	self assert: (Smalltalk at: #Stone) equals: 14.
	self should: [ Smalltalk at: #Ounce ] raise: KeyNotFound
