Extension { #name : 'Object' }

{ #category : 'error handling' }
Object >> error: aString [
	"Signal an Error with that text."
	"([ 3 error: 'no' ] on: Error do: [ :e | e messageText ]) >>> 'no'"

	^ Error new signal: aString
]

{ #category : 'error handling' }
Object >> error [
	^ self error: 'Error!'
]

{ #category : 'error handling' }
Object >> assert: aBlockOrBoolean [
	"Signal AssertionFailure unless the condition holds."

	self assert: aBlockOrBoolean description: 'Assertion failed'
]

{ #category : 'error handling' }
Object >> assert: aBlockOrBoolean description: aStringOrBlock [
	"Signal AssertionFailure with that text unless the condition holds."

	aBlockOrBoolean value == true ifFalse: [ AssertionFailure signal: aStringOrBlock value ]
]

{ #category : 'error handling' }
Object >> notify: aString [
	"Signal a Warning with that text."

	^ Warning signal: aString
]

{ #category : 'error handling' }
Object >> subclassResponsibility [
	"Mark a method that subclasses must override."

	^ SubclassResponsibility signalFor: thisContext sender selector in: self
]

{ #category : 'error handling' }
Object >> shouldNotImplement [
	"Mark an inherited method that does not suit this class."

	^ ShouldNotImplement signalFor: thisContext sender selector in: self
]

{ #category : 'error handling' }
Object >> shouldBeImplemented [
	"Mark a method that has still to be written."

	^ ShouldBeImplemented signalFor: thisContext sender selector in: self
]

{ #category : 'error handling' }
Object >> notYetImplemented [
	"Mark a method that has still to be written."

	^ NotYetImplemented signalFor: thisContext sender selector in: self
]

{ #category : 'error handling' }
Object >> explicitRequirement [
	"Mark a trait's method that its users must supply; one that they inherit will do."

	| requirement inherited |
	requirement := thisContext sender.
	inherited := requirement methodClass superclass ifNotNil: [ :class | class lookupSelector: requirement selector ].
	inherited ifNil: [ ^ self error: 'Explicitly required method' ].
	requirement return: (self withArgs: requirement arguments executeMethod: inherited)
]

{ #category : 'error handling' }
Object >> requirement [
	^ self error: 'Implicitly required method'
]

{ #category : 'error handling' }
Object >> traitConflict [
	^ self error: 'Two traits define this method, and their user does not choose between them'
]

{ #category : 'error handling' }
Object >> errorSubscriptBounds: index [
	^ SubscriptOutOfBounds signalFor: index lowerBound: 1 upperBound: self basicSize in: self
]

{ #category : 'error handling' }
Object >> errorImproperStore [
	^ self error: 'Improper store into indexable object'
]

{ #category : 'error handling' }
Object >> errorNonIntegerIndex [
	^ self error: 'only integers should be used as indices'
]

{ #category : 'error handling' }
Object >> errorNotIndexable [
	^ self error: 'Instances of ' , self class name , ' are not indexable'
]

{ #category : 'error handling' }
Object >> handles: anException [
	"Answer whether `on:do:` with the receiver catches the exception."

	^ false
]
