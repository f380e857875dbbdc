"
What nearly every object understands: comparing, copying, printing, indexing and reporting errors.
"
Class {
	#name : 'Object',
	#superclass : 'ProtoObject',
	#package : 'Kernel'
}

{ #category : 'instance creation' }
Object class >> newFrom: anObject [
	"Answer an instance whose variables have the values of the argument's variables of the same names."

	^ (self isVariable ifTrue: [ self basicNew: anObject basicSize ] ifFalse: [ self basicNew ]) copySameFrom: anObject
]

{ #category : 'instance creation' }
Object class >> readFrom: aStringOrStream [
	"Answer the object that the text evaluates to, as `storeString` wrote it."

	| object |
	object := Smalltalk compiler evaluate: aStringOrStream.
	(object isKindOf: self) ifFalse: [ self error: self name , ' expected' ].
	^ object
]

{ #category : 'comparing' }
Object >> = anObject [
	"Answer whether the argument is equal to the receiver; unless overridden, whether it is the same object."

	^ self == anObject
]

{ #category : 'comparing' }
Object >> ~= anObject [
	"Answer whether the argument differs from the receiver."
	"(3 ~= 4) >>> true"

	^ (self = anObject) not
]

{ #category : 'comparing' }
Object >> hash [
	"Answer an integer that is the same for equal objects."

	^ self identityHash
]

{ #category : 'comparing' }
Object >> literalEqual: anObject [
	^ self class == anObject class and: [ self = anObject ]
]

{ #category : 'accessing' }
Object >> yourself [
	"Answer the receiver, usually to end a cascade."

	^ self
]

{ #category : 'accessing' }
Object >> value [
	"Answer the receiver, so that any object can stand in for a block."

	^ self
]

{ #category : 'accessing' }
Object >> valueWithArguments: anArray [
	^ self
]

{ #category : 'accessing' }
Object >> in: aBlock [
	"Answer the block's value for the receiver."
	"(3 in: [ :n | n * n ]) >>> 9"

	^ aBlock value: self
]

{ #category : 'accessing' }
Object >> species [
	"Answer the class to use for objects like the receiver."

	^ self class
]

{ #category : 'accessing' }
Object >> at: index [
	"Answer the indexed variable at the index, counted from 1."

	<primitive: 'at'>
	^ self basicAt: (self retryableIndex: index)
]

{ #category : 'accessing' }
Object >> at: index put: anObject [
	"Store the object at the index, counted from 1, and answer it."

	<primitive: 'atPut'>
	^ self basicAt: index put: anObject
]

{ #category : 'accessing' }
Object >> basicAt: index [
	"Like `at:`, and never overridden."

	<primitive: 'at'>
	^ self basicAt: (self retryableIndex: index)
]

{ #category : 'accessing' }
Object >> basicAt: index put: anObject [
	"Like `at:put:`, and never overridden."

	<primitive: 'atPut'>
	(index isInteger and: [ index between: 1 and: self basicSize ]) ifFalse: [
		^ self basicAt: (self retryableIndex: index) put: anObject ].
	self isReadOnlyObject ifFalse: [ ^ self errorImproperStore ].
	^ self modificationForbiddenFor: #basicAt:put: index: index value: anObject
]

{ #category : 'accessing' }
Object >> size [
	"Answer the number of indexed variables."

	<primitive: 'size'>
	^ self errorNotIndexable
]

{ #category : 'accessing' }
Object >> basicSize [
	"Answer the number of indexed variables, 0 if there are none."

	<primitive: 'size'>
	^ 0
]

{ #category : 'associating' }
Object >> -> anObject [
	"Answer an association with the receiver as key."
	"(#a -> 1) value >>> 1"

	^ Association key: self value: anObject
]

{ #category : 'associating' }
Object >> >>> expected [
	"Pair a result with the value expected of it; a comment that ends in this message is an example, and runs as a test."

	^ self -> expected
]

{ #category : 'converting' }
Object >> as: aClass [
	"Answer an instance of the class with the receiver's contents."
	"(#(1 1) as: Set) size >>> 1"

	^ self class == aClass ifTrue: [ self ] ifFalse: [ aClass newFrom: self ]
]

{ #category : 'converting' }
Object >> asString [
	"Answer a string that stands for the receiver."
	"12 asString >>> '12'"

	^ self printString
]

{ #category : 'printing' }
Object >> printOn: aStream [
	"Write a description of the receiver for programmers; override this to change `printString`."

	| className |
	className := self class name.
	aStream nextPutAll: (className first isVowel ifTrue: [ 'an ' ] ifFalse: [ 'a ' ]).
	aStream nextPutAll: className
]

{ #category : 'printing' }
Object >> printString [
	"Answer a description of the receiver for programmers, cut at 50,000 characters."
	"Object new printString >>> 'an Object'"

	^ self printStringLimitedTo: 50000
]

{ #category : 'printing' }
Object >> fullPrintString [
	"Answer the `printString`, however long."

	^ String streamContents: [ :stream | self printOn: stream ]
]

{ #category : 'printing' }
Object >> printStringLimitedTo: limit [
	"Answer the `printString`, cut to that many characters."
	"(Object new printStringLimitedTo: 8) >>> 'an O[..]'"

	^ self printStringLimitedTo: limit using: [ :stream | self printOn: stream ]
]

{ #category : 'printing' }
Object >> printStringLimitedTo: limit using: aBlock [

	| text |
	text := String streamContents: aBlock limitedTo: limit + 1.
	^ text size > limit ifTrue: [ (text first: (limit - 4 max: 0)) , '[..]' ] ifFalse: [ text ]
]

{ #category : 'printing' }
Object >> displayString [
	"Answer a short description of the receiver for users."
	"#abc displayString >>> 'abc'"

	^ self displayStringLimitedTo: 1000
]

{ #category : 'printing' }
Object >> displayStringLimitedTo: limit [
	^ self printStringLimitedTo: limit using: [ :stream | self displayStringOn: stream ]
]

{ #category : 'printing' }
Object >> fullDisplayString [
	^ String streamContents: [ :stream | self displayStringOn: stream ]
]

{ #category : 'printing' }
Object >> displayStringOn: aStream [
	"Write a short description of the receiver for users."

	self printOn: aStream
]

{ #category : 'printing' }
Object >> storeString [
	"Answer code that evaluates to an object like the receiver."
	"#(1 $a) storeString >>> '#(1 $a)'"

	^ String streamContents: [ :stream | self storeOn: stream ]
]

{ #category : 'printing' }
Object >> storeOn: aStream [
	"Write code that evaluates to an object like the receiver."

	| store |
	store := [ :keyword :index :value |
		aStream nextPutAll: keyword; print: index; nextPutAll: ' put: '.
		value storeOn: aStream.
		aStream nextPut: $; ].
	self class isVariable
		ifTrue: [ aStream nextPutAll: '((' , self class name , ' basicNew: ' , self basicSize printString , ') ' ]
		ifFalse: [ aStream nextPutAll: '(' , self class name , ' basicNew' ].
	1 to: self class instSize do: [ :index | store value: ' instVarAt: ' value: index value: (self instVarAt: index) ].
	1 to: self basicSize do: [ :index | store value: ' basicAt: ' value: index value: (self basicAt: index) ].
	aStream nextPutAll: ' yourself)'
]

{ #category : 'printing' }
Object >> longPrintString [
	"Answer the receiver's variables, one to a line."

	^ String streamContents: [ :stream | self longPrintOn: stream ]
]

{ #category : 'printing' }
Object >> longPrintOn: aStream [
	self class allInstVarNames withIndexDo: [ :name :index |
		aStream nextPutAll: name; nextPutAll: ': '; tab; print: (self instVarAt: index); cr ]
]

{ #category : 'printing' }
Object >> putOn: aStream [
	"Write the receiver to the stream, as `<<` does."

	^ aStream nextPut: self
]

{ #category : 'printing' }
Object >> longPrintStringLimitedTo: limit [
	^ self longPrintString truncateWithElipsisTo: limit
]

{ #category : 'control' }
Object >> caseOf: associations [
	"Evaluate the value block of the first association whose key block answers the receiver."

	^ self caseOf: associations otherwise: [ self caseError ]
]

{ #category : 'control' }
Object >> caseOf: associations otherwise: aBlock [
	"Like `caseOf:`, evaluating the block if no case applies."
	"(2 caseOf: { [ 1 ] -> [ #one ]. [ 2 ] -> [ #two ] } otherwise: [ #many ]) >>> #two"

	associations do: [ :case | case key value = self ifTrue: [ ^ case value value ] ].
	^ aBlock cull: self
]

{ #category : 'control' }
Object >> caseError [
	^ self error: 'Case not found (' , self printString , '), and no otherwise clause'
]

{ #category : 'testing' }
Object >> notNil [
	"Answer whether the receiver is anything but nil."

	^ true
]

{ #category : 'testing' }
Object >> isNotNil [
	"Answer whether the receiver is anything but nil."

	^ true
]

{ #category : 'testing' }
Object >> isArray [
	^ false
]

{ #category : 'testing' }
Object >> isAssociation [
	^ false
]

{ #category : 'testing' }
Object >> isBehavior [
	^ false
]

{ #category : 'testing' }
Object >> isBlock [
	^ false
]

{ #category : 'testing' }
Object >> isClass [
	^ false
]

{ #category : 'testing' }
Object >> isClassOrTrait [
	^ false
]

{ #category : 'testing' }
Object >> isClosure [
	^ false
]

{ #category : 'testing' }
Object >> isCollection [
	^ false
]

{ #category : 'testing' }
Object >> isColor [
	^ false
]

{ #category : 'testing' }
Object >> isCompiledBlock [
	^ false
]

{ #category : 'testing' }
Object >> isCompiledMethod [
	^ false
]

{ #category : 'testing' }
Object >> isContext [
	^ false
]

{ #category : 'testing' }
Object >> isDictionary [
	^ false
]

{ #category : 'testing' }
Object >> isForm [
	^ false
]

{ #category : 'testing' }
Object >> isHeap [
	^ false
]

{ #category : 'testing' }
Object >> isInterval [
	^ false
]

{ #category : 'testing' }
Object >> isMessageSend [
	^ false
]

{ #category : 'testing' }
Object >> isMorph [
	^ false
]

{ #category : 'testing' }
Object >> isPackage [
	^ false
]

{ #category : 'testing' }
Object >> isStream [
	^ false
]

{ #category : 'testing' }
Object >> isString [
	^ false
]

{ #category : 'testing' }
Object >> isSymbol [
	^ false
]

{ #category : 'testing' }
Object >> isText [
	^ false
]

{ #category : 'testing' }
Object >> isTrait [
	^ false
]

{ #category : 'testing' }
Object >> isVariableBinding [
	^ false
]

{ #category : 'testing' }
Object >> isLiteral [
	"Answer whether the receiver can be written as a literal."

	^ false
]

{ #category : 'testing' }
Object >> isSelfEvaluating [
	"Answer whether the receiver's `printString` evaluates to an equal object."

	^ self isLiteral
]

{ #category : 'testing' }
Object >> shouldBePrintedAsLiteral [
	^ self isLiteral
]

{ #category : 'error handling' }
Object >> doesNotUnderstand: aMessage [
	"Signal MessageNotUnderstood; sent when the lookup finds no method."

	(LateSetUp teach: self class toAnswer: aMessage selector) ifTrue: [ ^ aMessage sendTo: self ].
	^ MessageNotUnderstood new message: aMessage; receiver: self; signal
]

{ #category : 'private' }
Object >> retryableIndex: index [
	"Signal why an access failed, unless the index is a number that works once it is an integer."

	self class isVariable ifFalse: [ ^ self errorNotIndexable ].
	index isInteger ifTrue: [ ^ self errorSubscriptBounds: index ].
	^ index isNumber ifTrue: [ index asInteger ] ifFalse: [ self errorNonIntegerIndex ]
]

{ #category : 'private' }
Object >> copyIndexedFrom: anObject [
	1 to: (self basicSize min: anObject basicSize) do: [ :index | self basicAt: index put: (anObject basicAt: index) ]
]

{ #category : 'private' }
Object >> replaceReferencesUsing: aBlock [
	1 to: self class instSize do: [ :index | self instVarAt: index put: (aBlock value: (self instVarAt: index)) ].
	self class isPointers ifFalse: [ ^ self ].
	1 to: self basicSize do: [ :index | self basicAt: index put: (aBlock value: (self basicAt: index)) ]
]
