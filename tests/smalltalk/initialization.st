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
