"
Something costly that many tests share. It is set up before the first test that names it in `resources`.
"
Class {
	#name : 'TestResource',
	#superclass : 'TestAsserter',
	#instVars : [ 'name', 'description' ],
	#classInstVars : [ 'current', 'isBroken' ],
	#package : 'Kernel'
}

{ #category : 'accessing' }
TestResource class >> current [
	"Answer the shared instance, setting it up if need be."

	self availableFor: self.
	^ current
]

{ #category : 'accessing' }
TestResource class >> current: aTestResource [
	current := aTestResource
]

{ #category : 'accessing' }
TestResource class >> resources [
	"Answer the resources that this one needs."

	^ #()
]

{ #category : 'instance creation' }
TestResource class >> new [
	^ self basicNew initialize
]

{ #category : 'testing' }
TestResource class >> isAbstract [
	^ self == TestResource
]

{ #category : 'testing' }
TestResource class >> isAlreadyAvailable [
	^ current notNil
]

{ #category : 'testing' }
TestResource class >> isAvailable [
	(current isNil and: [ isBroken isNil ]) ifTrue: [ self makeAvailable ].
	^ self isAlreadyAvailable
]

{ #category : 'testing' }
TestResource class >> isUnavailable [
	^ self isAvailable not
]

{ #category : 'running' }
TestResource class >> availableFor: aTestOrResource [
	self assert: self isAvailable description: 'Unavailable resource ' , self name , ' requested by ' , aTestOrResource printString
]

{ #category : 'running' }
TestResource class >> makeAvailable [
	"A resource that fails to set up is not tried again for each test. Its processes outlive the test that needed it."

	| resource |
	isBroken := true.
	resource := self new.
	self resources do: [ :each | each availableFor: resource ].
	DefaultExecutionEnvironment beActiveDuring: [ [ resource setUp ] ifCurtailed: [ resource tearDown ] ].
	resource isAvailable ifFalse: [ ^ resource tearDown ].
	current := resource.
	isBroken := nil
]

{ #category : 'running' }
TestResource class >> reset [
	"Tear the resource down; its next use sets it up again."

	| resource |
	resource := current.
	current := isBroken := nil.
	resource ifNotNil: [ resource tearDown ]
]

{ #category : 'running' }
TestResource class >> resetResources: resourceClasses [
	resourceClasses asArray reverseDo: [ :each | each reset. self resetResources: each resources ]
]

{ #category : 'accessing' }
TestResource >> name [
	^ name ifNil: [ self printString ]
]

{ #category : 'accessing' }
TestResource >> name: aString [
	name := aString
]

{ #category : 'accessing' }
TestResource >> description [
	^ description ifNil: [ '' ]
]

{ #category : 'accessing' }
TestResource >> description: aString [
	description := aString
]

{ #category : 'testing' }
TestResource >> isAvailable [
	"Answer whether `setUp` left the resource usable."

	^ true
]

{ #category : 'testing' }
TestResource >> isUnavailable [
	^ self isAvailable not
]

{ #category : 'printing' }
TestResource >> printOn: aStream [
	aStream nextPutAll: self class name
]
