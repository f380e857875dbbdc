Extension { #name : 'ZnUrl' }

{ #category : 'ston' }
ZnUrl class >> fromSton: aReader [
	"Answer the URL that aReader spells next."

	^ self fromString: aReader parseListSingleton
]

{ #category : 'ston' }
ZnUrl class >> stonName [
	"Answer the name of this class in STON."

	^ #URL
]

{ #category : 'parsing' }
ZnUrl >> + reference [
	"Answer the URL that a relative reference means from here."

	^ self withRelativeReference: reference
]

{ #category : 'parsing' }
ZnUrl >> parseFrom: aString [
	"Set the parts that aString spells."

	| rest |
	rest := aString copyUpTo: $#.
	rest size < aString size ifTrue: [ fragment := self decodePercent: (aString copyAfter: $#) ].
	((rest copyAfter: $?) findTokens: '&') do: [ :field | self parseField: field ].
	rest := rest copyUpTo: $?.
	(self startsWithScheme: rest) ifTrue: [
		self scheme: (rest copyUpTo: $:).
		rest := rest copyAfter: $:.
		scheme == #mailto ifTrue: [ ^ self parseAuthority: rest ].
		(rest beginsWith: '//') ifTrue: [
			self parseAuthority: ((rest allButFirst: 2) copyUpTo: $/).
			rest := (rest allButFirst: 2) copyAfter: $/ ] ifFalse: [ rest := rest withoutPrefix: '/' ].
		^ self parsePath: rest ].
	self parsePath: (rest withoutPrefix: '/')
]

{ #category : 'parsing' }
ZnUrl >> withRelativeReference: reference [
	"Answer the URL that a relative reference means from here."

	| text result |
	text := reference asString.
	(self startsWithScheme: text) ifTrue: [ ^ self class fromString: text ].
	(text beginsWith: '//') ifTrue: [ ^ self class fromString: self schemeOrDefault asString , ':' , text ].
	result := self copy fragment: nil; yourself.
	(text isEmpty or: [ text first = $# ]) ifFalse: [ result queryRemoveAll ].
	(text isEmpty or: [ '#?' includes: text first ]) ifFalse: [ text first = $/ ifTrue: [ result clearPath ] ifFalse: [ result removeLastPathSegment ] ].
	^ result parseFrom: text; yourself
]

{ #category : 'printing' }
ZnUrl >> pathPrintString [
	"Answer the spelling of the path."

	^ String streamContents: [ :out | self printPathOn: out ]
]

{ #category : 'printing' }
ZnUrl >> pathQueryFragmentPrintString [
	"Answer the spelling of everything after the host and the port."

	^ String streamContents: [ :out | self printPathQueryFragmentOn: out ]
]

{ #category : 'printing' }
ZnUrl >> printOn: aStream [
	"Write the URL with its escapes."

	scheme ifNotNil: [ aStream nextPutAll: scheme; nextPutAll: (scheme == #mailto ifTrue: [ ':' ] ifFalse: [ '://' ]) ].
	username ifNotNil: [
		aStream nextPutAll: (':' join: ({ username. password } reject: #isNil thenCollect: [ :each | self encode: each keeping: '' ])); nextPut: $@ ].
	host ifNotNil: [ aStream nextPutAll: host ].
	port ifNotNil: [ aStream nextPut: $:; print: port ].
	self printPathQueryFragmentOn: aStream
]

{ #category : 'printing' }
ZnUrl >> printPathOn: aStream [
	"Write the path with its escapes."

	self hasPath ifFalse: [ ^ aStream nextPut: $/ ].
	segments do: [ :each |
		aStream nextPut: $/.
		each == #/ ifFalse: [ aStream nextPutAll: (self encode: each keeping: '!$&''()*+,;=:@') ] ]
]

{ #category : 'printing' }
ZnUrl >> printPathQueryFragmentOn: aStream [
	"Write everything after the host and the port."

	scheme == #mailto ifFalse: [ self printPathOn: aStream ].
	self printQueryOn: aStream.
	fragment ifNotNil: [ aStream nextPut: $#; nextPutAll: (self encode: fragment keeping: '!$&''()*+,;=:@/?') ]
]

{ #category : 'printing' }
ZnUrl >> printQueryOn: aStream [
	self hasQuery ifFalse: [ ^ self ].
	aStream nextPut: $?.
	ZnResourceMetaUtils writeQueryFields: query on: aStream
]

{ #category : 'ston' }
ZnUrl >> stonOn: aWriter [
	"Write the spelling as STON."

	aWriter writeObject: self listSingleton: self printString
]

{ #category : 'private' }
ZnUrl >> decodePercent: aString [

	^ ZnPercentEncoder new decodePlusAsSpace: false; decode: aString
]

{ #category : 'private' }
ZnUrl >> encode: aString keeping: safe [

	^ ZnPercentEncoder new safeSet: ZnPercentEncoder rfc3986UnreservedCharacters , safe; encode: aString
]

{ #category : 'private' }
ZnUrl >> parseAuthority: aString [

	| place user digits |
	place := aString.
	(aString includes: $@) ifTrue: [
		user := aString copyUpToLast: $@.
		username := self decodePercent: (user copyUpTo: $:).
		(user includes: $:) ifTrue: [ password := self decodePercent: (user copyAfter: $:) ].
		place := aString copyAfterLast: $@ ].
	((place includes: $:) and: [ place last ~= $] ]) ifTrue: [
		digits := place copyAfterLast: $:.
		digits isAllDigits ifFalse: [ ^ ZnPortNotANumber signal: digits ].
		self port: digits asInteger.
		place := place copyUpToLast: $: ].
	place ifNotEmpty: [ self host: (self decodePercent: place) ]
]

{ #category : 'private' }
ZnUrl >> parseField: aString [

	self queryAt: (aString copyUpTo: $=) urlDecoded add: ((aString includes: $=) ifTrue: [ (aString copyAfter: $=) urlDecoded ])
]

{ #category : 'private' }
ZnUrl >> parsePath: aString [

	| pieces |
	aString isEmpty ifTrue: [ ^ self ].
	pieces := aString splitOn: $/.
	(#('.' '..') includes: pieces last) ifTrue: [ pieces add: '' ].
	pieces withIndexDo: [ :piece :index |
		piece = '..' ifTrue: [ self removeLastPathSegment ].
		((#('.' '..') includes: piece) or: [ piece isEmpty and: [ index = pieces size and: [ self hasPath not ] ] ]) ifFalse: [
			(segments ifNil: [ segments := OrderedCollection new ]) addLast: (piece ifEmpty: [ #/ ] ifNotEmpty: [ self decodePercent: piece ]) ] ]
]

{ #category : 'private' }
ZnUrl >> startsWithScheme: aString [

	| name |
	name := aString copyUpTo: $:.
	(name size between: 1 and: aString size - 1) ifFalse: [ ^ false ].
	(name allSatisfy: [ :each | each isAlphaNumeric or: [ '+-.' includes: each ] ]) ifFalse: [ ^ false ].
	^ ((aString copyAfter: $:) beginsWith: '//') or: [ #('mailto' 'file') includes: name asLowercase ]
]
