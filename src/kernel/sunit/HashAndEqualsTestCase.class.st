"
Checks that copies of the objects which a subclass's `setUp` adds to `prototypes` are equal and hash alike.
"
Class {
	#name : 'HashAndEqualsTestCase',
	#superclass : 'TestCase',
	#instVars : [ 'prototypes' ],
	#package : 'Kernel'
}

{ #category : 'testing' }
HashAndEqualsTestCase class >> isAbstract [
	^ self == HashAndEqualsTestCase
]

{ #category : 'running' }
HashAndEqualsTestCase >> setUp [
	super setUp.
	prototypes := OrderedCollection new
]

{ #category : 'tests' }
HashAndEqualsTestCase >> testEquality [
	prototypes do: [ :each | self assert: each copy equals: each copy; deny: each equals: Object new ]
]

{ #category : 'tests' }
HashAndEqualsTestCase >> testHash [
	prototypes do: [ :each | self assert: each copy hash equals: each copy hash ]
]
