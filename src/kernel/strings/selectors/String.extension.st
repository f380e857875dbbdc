Extension { #name : 'String' }

{ #category : 'selectors' }
String >> asClassInEnvironment: anEnvironment [
	"Answer the class of this name in anEnvironment."

	^ anEnvironment at: self asSymbol
]

{ #category : 'selectors' }
String >> asClassInEnvironment: anEnvironment ifAbsent: absentBlock [
	"Answer the class of this name in anEnvironment, or the value of absentBlock."

	^ anEnvironment at: self asSymbol ifAbsent: absentBlock
]

{ #category : 'selectors' }
String >> asComment [
	"Answer the string as a Smalltalk comment."

	| body |
	body := (self size > 1 and: [ self first = $" and: [ self last = $" ] ]) ifTrue: [ self withoutQuoting ] ifFalse: [ self ].
	^ ((body copyReplaceAll: '""' with: '"') escapeCharacter: $") surroundedBy: '"'
]

{ #category : 'selectors' }
String >> asValidSelector [
	"Answer a selector made of the characters here that one may contain."
	"'2 much: fun' asValidSelector >>> #v2much:fun"

	| kept parts |
	kept := self select: [ :each | (each codePoint < 128 and: [ each isAlphaNumeric ]) or: [ each = $: ] ].
	parts := (kept substrings: ':') collect: [ :part | part first isDigit ifTrue: [ 'v' , part ] ifFalse: [ part uncapitalized ] ].
	parts isEmpty ifTrue: [ ^ #v ].
	^ ((':' join: parts) , (kept endsWithAColon ifTrue: [ ':' ] ifFalse: [ '' ])) asSymbol
]

{ #category : 'selectors' }
String >> findSelector [
	"Answer the selector that this text names or sends outside parentheses, or nil."
	"'list at: 1 put: (x max: 2)' findSelector >>> #at:put:"

	| depth outer keywords |
	depth := 0.
	outer := (self trimBoth withoutPrefix: '#') select: [ :each |
		('([{' includes: each) ifTrue: [ depth := depth + 1 ].
		(')]}' includes: each) ifTrue: [ depth := depth - 1. false ] ifFalse: [ depth = 0 ] ].
	keywords := ((outer copyReplaceAll: ':' with: ': ') substrings) select: #endsWithAColon.
	keywords ifNotEmpty: [ outer := '' join: keywords ].
	^ outer isValidSelector ifTrue: [ outer asSymbol ]
]

{ #category : 'selectors' }
String >> isLiteralSymbol [
	"Answer whether a symbol of these characters can be written without quotes."

	^ self isValidSelector or: [ self notEmpty and: [ self keywords allSatisfy: [ :each | (each withoutSuffix: ':') isIdentifierName ] ] ]
]

{ #category : 'selectors' }
String >> isPatternVariable [
	"Answer whether a keyword here starts with the backquote of a rewrite pattern."

	^ self keywords anySatisfy: [ :each | each beginsWith: '`' ]
]

{ #category : 'selectors' }
String >> isValidGlobalName [
	"Answer whether this can name a class."

	^ self isIdentifierName and: [ self first isUppercase ]
]

{ #category : 'selectors' }
String >> isValidSelector [
	"Answer whether this is a unary, binary or keyword selector."

	^ self numArgs >= 0
]

{ #category : 'selectors' }
String >> keywords [
	"Answer the parts of this selector, each with its colon."
	"#at:put: keywords >>> #('at:' 'put:')"

	^ (self asString piecesCutWhere: [ :before :after | before = $: ]) asArray
]

{ #category : 'selectors' }
String >> numArgs [
	"Answer how many arguments a selector of these characters takes, or -1 if it is not one."
	"#at:put: numArgs >>> 2"

	| colons atWordStart |
	self isEmpty ifTrue: [ ^ -1 ].
	(self allSatisfy: [ :each | Symbol isBinaryCharacter: each ]) ifTrue: [ ^ 1 ].
	colons := 0.
	atWordStart := true.
	1 to: self size do: [ :i |
		| each |
		each := self at: i.
		(each isLetter or: [ each = $_ or: [ atWordStart not and: [ each = $: or: [ each isDigit ] ] ] ]) ifFalse: [ ^ -1 ].
		(atWordStart := each = $:) ifTrue: [ colons := colons + 1 ] ].
	^ (colons = 0 or: [ atWordStart ]) ifTrue: [ colons ] ifFalse: [ -1 ]
]

{ #category : 'selectors' }
String >> parseLiterals [
	"Answer an Array of the Smalltalk literals that the string spells."
	"'4 $a foo' parseLiterals >>> #(4 $a #foo)"

	^ (Smalltalk compiler evaluate: '#(' , self , String cr , ')') copy
]

{ #category : 'private' }
String >> isIdentifierName [

	^ self numArgs = 0
]
