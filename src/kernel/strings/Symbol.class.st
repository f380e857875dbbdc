"
A string that cannot change and exists only once, so that equal symbols are identical.
"
Class {
	#name : 'Symbol',
	#superclass : 'String',
	#package : 'Kernel'
}

{ #category : 'instance creation' }
Symbol class >> findInterned: aString [
	"Answer the symbol with those characters if the run has it, as an object, a selector or a global, and else nil."

	^ ((self exists: aString) or: [ Smalltalk includesKey: aString ]) ifTrue: [ aString asSymbol ]
]

{ #category : 'instance creation' }
Symbol class >> intern: aString [
	"Answer the symbol with those characters."

	^ aString asSymbol
]

{ #category : 'instance creation' }
Symbol class >> new: size [
	"Refuse: a symbol is made from a string, with asSymbol."

	^ self shouldNotImplement
]

{ #category : 'instance creation' }
Symbol class >> readFrom: aStream [
	"Answer the symbol literal that comes next in aStream."

	| stream |
	stream := aStream readStream.
	stream skipSeparators.
	(stream peekFor: $#) ifFalse: [ ^ self error: 'Symbols must be introduced by #' ].
	[ stream peekFor: $# ] whileTrue.
	stream peek = $' ifTrue: [ ^ (String readFrom: stream) asSymbol ].
	^ self streamContents: [ :out |
		| binary |
		binary := stream atEnd not and: [ self isBinaryCharacter: stream peek ].
		[ stream atEnd not and: [
			binary
				ifTrue: [ self isBinaryCharacter: stream peek ]
				ifFalse: [ stream peek isAlphaNumeric or: [ ':_' includes: stream peek ] ] ] ] whileTrue: [ out nextPut: stream next ] ]
]

{ #category : 'instance creation' }
Symbol class >> streamSpecies [
	"Answer the class that a stream should buffer elements in for this one."

	^ String
]

{ #category : 'instance creation' }
Symbol class >> with: aCharacter [
	"Answer the symbol of one character."

	^ (String with: aCharacter) asSymbol
]

{ #category : 'instance creation' }
Symbol class >> withAll: characters [
	"Answer the symbol with those characters."

	^ (String withAll: characters) asSymbol
]

{ #category : 'instance creation' }
Symbol class >> hasInterned: aString ifTrue: aBlock [
	"Answer whether such a symbol exists, after giving it to the block if so."

	aBlock value: ((self findInterned: aString) ifNil: [ ^ false ]).
	^ true
]

{ #category : 'private' }
Symbol class >> isBinaryCharacter: aCharacter [

	^ '+-*/\<>=~@%|&?,!·÷±×' includes: aCharacter
]

{ #category : 'private' }
Symbol class >> exists: aString [
	<primitive: 'symbolExists'>
	^ true
]

{ #category : 'accessing' }
Symbol class >> allSymbols [
	"Answer the symbols that this run has used so far."

	<primitive: 'allSymbols'>
	^ self primitiveFailed
]

{ #category : 'accessing' }
Symbol >> precedence [
	"Answer 1, 2 or 3 for a unary, binary or keyword selector, and 0 for anything else."

	self numArgs < 0 ifTrue: [ ^ 0 ].
	^ self numArgs = 0 ifTrue: [ 1 ] ifFalse: [ self last = $: ifTrue: [ 3 ] ifFalse: [ 2 ] ]
]

{ #category : 'accessing' }
Symbol >> keywordsStrict [
	"Answer the keywords of a keyword selector, and none for any other."

	^ self isKeyword ifTrue: [ self keywords ] ifFalse: [ #() ]
]

{ #category : 'evaluating' }
Symbol >> cull: anObject [
	"Send this selector to anObject."

	^ anObject perform: self
]

{ #category : 'evaluating' }
Symbol >> cull: anObject cull: anArgument [
	"Send this selector to anObject, with anArgument if it takes one."

	^ self numArgs = 0 ifTrue: [ anObject perform: self ] ifFalse: [ anObject perform: self with: anArgument ]
]

{ #category : 'evaluating' }
Symbol >> value: anObject [
	"Send this selector to anObject, so that a symbol can stand for a block."
	"(#(4 5) collect: #even) >>> #(true false)"

	^ anObject perform: self
]

{ #category : 'evaluating' }
Symbol >> value: anObject value: anArgument [
	"Send this selector to anObject with anArgument."
	"(#(4 5) inject: 0 into: #+) >>> 9"

	^ anObject perform: self with: anArgument
]

{ #category : 'testing' }
Symbol >> isBinary [
	"Answer whether this is a binary selector."

	^ self precedence = 2
]

{ #category : 'testing' }
Symbol >> isDoIt [
	"Answer whether this is the selector of an evaluated expression."

	^ self == #DoIt or: [ self == #DoItIn: ]
]

{ #category : 'testing' }
Symbol >> isInfix [
	"Answer whether this is a binary selector."

	^ self isBinary
]

{ #category : 'testing' }
Symbol >> isKeyword [
	"Answer whether this is a keyword selector."

	^ self precedence = 3
]

{ #category : 'testing' }
Symbol >> isSelectorSymbol [
	"Answer whether some class has a method of this name."

	^ Smalltalk allClasses anySatisfy: [ :each | (each includesSelector: self) or: [ each class includesSelector: self ] ]
]

{ #category : 'testing' }
Symbol >> isSymbol [
	"Answer true: this is a symbol."

	^ true
]

{ #category : 'testing' }
Symbol >> isUnary [
	"Answer whether this is a unary selector."

	^ self precedence = 1
]

{ #category : 'testing' }
Symbol >> isTestSelector [
	"Answer whether SUnit would run a method of this name as a test."

	^ (self beginsWith: 'test') and: [ self isUnary ]
]

{ #category : 'copying' }
Symbol >> , aCollection [
	"Answer the symbol of these characters followed by those of aCollection."

	^ (super , aCollection) asSymbol
]

{ #category : 'copying' }
Symbol >> copy [
	"Answer the receiver, which exists only once."

	^ self
]

{ #category : 'copying' }
Symbol >> sorted: aSortBlock [
	"Answer an Array of the characters in the order of aSortBlock."

	^ self asArray sort: aSortBlock
]

{ #category : 'copying' }
Symbol >> select: aBlock [
	"Answer the symbol of the characters that satisfy aBlock."

	^ (super select: aBlock) asSymbol
]

{ #category : 'converting' }
Symbol >> asAccessor [
	"Answer the getter that goes with this getter or setter."
	"#name: asAccessor >>> #name"

	self isUnary ifTrue: [ ^ self ].
	(self isKeyword and: [ self numArgs = 1 ]) ifFalse: [ ^ self error: self printString , ' is neither a getter nor a setter' ].
	^ self allButLast asSymbol
]

{ #category : 'converting' }
Symbol >> asMutator [
	"Answer the setter that goes with this getter or setter."

	^ self endsWithAColon ifTrue: [ self ] ifFalse: [ self , ':' ]
]

{ #category : 'converting' }
Symbol >> asString [
	"Answer a string with the same characters."

	^ self copyFrom: 1 to: self size
]

{ #category : 'converting' }
Symbol >> asSymbol [
	"Answer the receiver."

	^ self
]

{ #category : 'converting' }
Symbol >> capitalized [
	"Answer the symbol with its first letter in upper case."

	^ super capitalized asSymbol
]

{ #category : 'converting' }
Symbol >> numArgs: count [
	"Answer this selector, extended with with: until it takes count arguments."
	"(#run numArgs: 2) >>> #run:with:"

	self numArgs >= count ifTrue: [ ^ self ].
	^ (self , (self numArgs = 0 ifTrue: [ ':' ] ifFalse: [ 'with:' ])) numArgs: count
]

{ #category : 'converting' }
Symbol >> separateKeywords [
	"Answer the keywords with spaces between them."

	^ self isKeyword ifTrue: [ ' ' join: self keywords ] ifFalse: [ self ]
]

{ #category : 'converting' }
Symbol >> uncapitalized [
	"Answer the symbol with its first letter in lower case."

	^ super uncapitalized asSymbol
]

{ #category : 'converting' }
Symbol >> asTestSelector [
	"Answer the name of the test for this selector."
	"#at:put: asTestSelector >>> #testAtPut"

	^ ('test' , ('' join: ((self substrings: ':') collect: #capitalized))) asSymbol
]

{ #category : 'printing' }
Symbol >> storeOn: aStream [
	"Write the symbol as a literal, in quotes if it needs them."

	aStream nextPut: $#.
	self isLiteralSymbol ifTrue: [ aStream nextPutAll: self ] ifFalse: [ super storeOn: aStream ]
]
