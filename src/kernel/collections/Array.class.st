"
A fixed number of any objects, as #(1 2) and { a. b } make.
"
Class {
	#name : 'Array',
	#superclass : 'ArrayedCollection',
	#type : 'variable',
	#package : 'Kernel'
}

{ #category : 'instance creation' }
Array class >> empty [
	"Answer an Array without elements."

	^ self == Array ifTrue: [ #() ] ifFalse: [ self new ]
]

{ #category : 'instance creation' }
Array class >> new: size [
	"Answer an Array of size nils."

	<primitive: 'basicNewSized'>
	^ self basicNew: size
]

{ #category : 'replacing' }
Array >> replaceFrom: start to: stop with: replacement startingAt: sourceStart [
	"Overwrite start to stop with the elements of replacement from sourceStart on."

	<primitive: 'replaceFromToWithStartingAt'>
	^ super replaceFrom: start to: stop with: replacement startingAt: sourceStart
]

{ #category : 'converting' }
Array >> asArray [
	"Answer the receiver, or a plain Array for an instance of a subclass."

	^ self class == Array ifTrue: [ self ] ifFalse: [ self asNewArray ]
]

{ #category : 'converting' }
Array >> asNewArray [
	"Answer a new Array of the same elements."

	^ self class == Array ifTrue: [ self shallowCopy ] ifFalse: [ super asNewArray ]
]

{ #category : 'arithmetic' }
Array >> +* aCollection [
	"Answer the matrix product, taking this as a column and aCollection as a row of one element."

	^ aCollection preMultiplyByArray: self
]

{ #category : 'arithmetic' }
Array >> preMultiplyByArray: aColumn [
	"Answer aColumn scaled by the only element here."

	self size = 1 ifFalse: [ ^ self errorSizeMismatch ].
	^ aColumn * self first
]

{ #category : 'arithmetic' }
Array >> preMultiplyByMatrix: aTable [
	"Answer an Array of the matrix product of aTable with this, taken as a column."

	^ (aTable +* (Array2D column: self)) asArray
]

{ #category : 'identity' }
Array >> elementsExchangeIdentityWith: anArray [
	"Swap the identity of each element with that of the matching one in anArray."

	self with: anArray do: [ :mine :other | mine become: other ]
]

{ #category : 'identity' }
Array >> elementsForwardIdentityTo: anArray [
	"Make every reference to an element refer to the matching one in anArray."

	self with: anArray do: [ :mine :other | mine becomeForward: other ]
]

{ #category : 'testing' }
Array >> isArray [
	"Answer true: this is an Array."

	^ true
]

{ #category : 'testing' }
Array >> isLiteral [
	"Answer whether this can be written as a literal array."

	^ self isTreeOf: [ :leaf | leaf isLiteral ]
]

{ #category : 'testing' }
Array >> isSelfEvaluating [
	"Answer whether evaluating the printed form gives an equal Array."

	^ self isTreeOf: [ :leaf | leaf isSelfEvaluating ]
]

{ #category : 'testing' }
Array >> literalEqual: anObject [
	"Answer whether anObject could stand for this as a literal of a method."

	^ self class == anObject class and: [ self matches: anObject by: [ :a :b | a literalEqual: b ] ]
]

{ #category : 'testing' }
Array >> shouldBePrintedAsLiteral [
	"Answer whether this prints in the form #( )."

	^ self isTreeOf: [ :leaf | leaf shouldBePrintedAsLiteral ]
]

{ #category : 'literals' }
Array >> beReadOnlyLiteral [
	"Make this and the literals in it read-only."

	self beReadOnlyObject.
	self do: [ :each | each beReadOnlyLiteral ]
]

{ #category : 'literals' }
Array >> recursiveDo: aBlock [
	"Evaluate aBlock with each element, looking inside nested arrays."

	self do: [ :each | each isArray ifTrue: [ each recursiveDo: aBlock ] ifFalse: [ aBlock value: each ] ]
]

{ #category : 'printing' }
Array >> displayString [
	"Answer a short description for people."

	^ super displayString contractTo: 200
]

{ #category : 'printing' }
Array >> printAsLiteralFormOn: aStream [
	"Write the elements in the form #( )."

	aStream nextPutAll: '#('.
	self
		do: [ :each | each class == Array ifTrue: [ each printAsLiteralFormOn: aStream ] ifFalse: [ aStream print: each ] ]
		separatedBy: [ aStream nextPut: Character space ].
	aStream nextPut: $)
]

{ #category : 'printing' }
Array >> printAsSelfEvaluatingFormOn: aStream [
	"Write the elements in the form { }."

	aStream nextPut: ${.
	self printOn: aStream delimiter: '. '.
	aStream nextPut: $}
]

{ #category : 'printing' }
Array >> printOn: aStream [
	"Write a literal or a brace array where the elements allow it."
	"{ 4. 1 / 2 } printString >>> '{4. (1/2)}'"

	self shouldBePrintedAsLiteral ifTrue: [ ^ self printAsLiteralFormOn: aStream ].
	self isSelfEvaluating
		ifTrue: [ self printAsSelfEvaluatingFormOn: aStream ]
		ifFalse: [ super printOn: aStream ]
]

{ #category : 'printing' }
Array >> storeOn: aStream [
	"Write an expression that rebuilds the Array."

	self isLiteral ifFalse: [ ^ super storeOn: aStream ].
	aStream nextPutAll: '#('.
	self do: [ :each | aStream store: each ] separatedBy: [ aStream nextPut: Character space ].
	aStream nextPut: $)
]

{ #category : 'copying' }
Array >> , aCollection [
	"Answer these elements followed by those of aCollection."
	"#(4 5) , #(6) >>> #(4 5 6)"

	| size |
	aCollection class == Array ifFalse: [ ^ super , aCollection ].
	size := self size + aCollection size.
	^ (self grownBy: aCollection size) replaceFrom: self size + 1 to: size with: aCollection startingAt: 1
]

{ #category : 'private' }
Array >> isTreeOf: leafBlock [

	^ self class == Array and: [ LiteralCheck new accepts: self leaves: leafBlock ]
]
