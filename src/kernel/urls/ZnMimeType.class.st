"
A media type such as text/plain, with its parameters.
"
Class {
	#name : 'ZnMimeType',
	#superclass : 'Object',
	#instVars : [ 'main', 'sub', 'parameters' ],
	#package : 'Kernel'
}

{ #category : 'instance creation' }
ZnMimeType class >> fromString: aString [
	"Answer the media type that aString spells."

	| parts result |
	parts := (aString findTokens: ';') collect: #trimBoth.
	result := self main: (parts first copyUpTo: $/) sub: (parts first copyAfter: $/).
	parts allButFirstDo: [ :each | result parameterAt: (each copyUpTo: $=) asLowercase put: (each copyAfter: $=) ].
	^ result
]

{ #category : 'instance creation' }
ZnMimeType class >> main: mainType sub: subtype [
	"Answer the media type mainType/subtype."

	^ self new main: mainType; sub: subtype; yourself
]

{ #category : 'well-known types' }
ZnMimeType class >> any [
	"Answer */*."

	^ self fromString: '*/*'
]

{ #category : 'well-known types' }
ZnMimeType class >> applicationFormUrlEncoded [
	"Answer the type of a submitted form."

	^ self fromString: 'application/x-www-form-urlencoded'
]

{ #category : 'well-known types' }
ZnMimeType class >> applicationJavascript [
	"Answer application/javascript."

	^ self fromString: 'application/javascript'
]

{ #category : 'well-known types' }
ZnMimeType class >> applicationJson [
	"Answer application/json."

	^ self fromString: 'application/json'
]

{ #category : 'well-known types' }
ZnMimeType class >> applicationOctetStream [
	"Answer the type of plain bytes."

	^ self fromString: 'application/octet-stream'
]

{ #category : 'well-known types' }
ZnMimeType class >> applicationPdf [
	"Answer application/pdf."

	^ self fromString: 'application/pdf'
]

{ #category : 'well-known types' }
ZnMimeType class >> applicationSton [
	"Answer application/ston."

	^ self fromString: 'application/ston'
]

{ #category : 'well-known types' }
ZnMimeType class >> applicationXml [
	"Answer application/xml."

	^ self fromString: 'application/xml'
]

{ #category : 'well-known types' }
ZnMimeType class >> default [
	"Answer the type of plain bytes."

	^ self applicationOctetStream
]

{ #category : 'well-known types' }
ZnMimeType class >> imageGif [
	"Answer image/gif."

	^ self fromString: 'image/gif'
]

{ #category : 'well-known types' }
ZnMimeType class >> imageJpeg [
	"Answer image/jpeg."

	^ self fromString: 'image/jpeg'
]

{ #category : 'well-known types' }
ZnMimeType class >> imagePng [
	"Answer image/png."

	^ self fromString: 'image/png'
]

{ #category : 'well-known types' }
ZnMimeType class >> imageSvg [
	"Answer image/svg+xml."

	^ self fromString: 'image/svg+xml'
]

{ #category : 'well-known types' }
ZnMimeType class >> multiPartFormData [
	"Answer multipart/form-data."

	^ self fromString: 'multipart/form-data'
]

{ #category : 'well-known types' }
ZnMimeType class >> text [
	"Answer text/*."

	^ self fromString: 'text/*'
]

{ #category : 'well-known types' }
ZnMimeType class >> textCss [
	"Answer text/css in UTF-8."

	^ self fromString: 'text/css;charset=utf-8'
]

{ #category : 'well-known types' }
ZnMimeType class >> textHtml [
	"Answer text/html in UTF-8."

	^ self fromString: 'text/html;charset=utf-8'
]

{ #category : 'well-known types' }
ZnMimeType class >> textJavascript [
	"Answer text/javascript in UTF-8."

	^ self fromString: 'text/javascript;charset=utf-8'
]

{ #category : 'well-known types' }
ZnMimeType class >> textPlain [
	"Answer text/plain in UTF-8."

	^ self fromString: 'text/plain;charset=utf-8'
]

{ #category : 'ston' }
ZnMimeType class >> fromSton: aReader [
	"Answer the media type that aReader spells next."

	^ self fromString: aReader parseListSingleton
]

{ #category : 'ston' }
ZnMimeType class >> stonName [
	"Answer the name of this class in STON."

	^ #MimeType
]

{ #category : 'accessing' }
ZnMimeType >> charSet [
	"Answer the charset parameter, or nil."

	^ self parameterAt: 'charset' ifAbsent: nil
]

{ #category : 'accessing' }
ZnMimeType >> charSet: aString [
	"Set the charset parameter."

	self parameterAt: 'charset' put: aString
]

{ #category : 'accessing' }
ZnMimeType >> clearCharSet [
	"Remove the charset parameter."

	self removeParameter: 'charset'
]

{ #category : 'accessing' }
ZnMimeType >> main [
	"Answer the part before the slash."

	^ main
]

{ #category : 'accessing' }
ZnMimeType >> main: aString [
	"Set the part before the slash."

	main := aString
]

{ #category : 'accessing' }
ZnMimeType >> parameterAt: name [
	"Answer the value of a parameter."

	^ self parameters at: name
]

{ #category : 'accessing' }
ZnMimeType >> parameterAt: name ifAbsent: aBlock [
	"Answer the value of a parameter, or the value of aBlock."

	^ self parameters at: name ifAbsent: aBlock
]

{ #category : 'accessing' }
ZnMimeType >> parameterAt: name put: aString [
	"Set the value of a parameter."

	self parameters at: name put: aString
]

{ #category : 'accessing' }
ZnMimeType >> parameters [
	"Answer the dictionary of parameters."

	^ parameters ifNil: [ parameters := SmallDictionary new ]
]

{ #category : 'accessing' }
ZnMimeType >> removeParameter: name [
	"Remove a parameter, if it is there."

	self parameters removeKey: name ifAbsent: nil
]

{ #category : 'accessing' }
ZnMimeType >> setCharSetUTF8 [
	"Set the charset parameter to utf-8."

	self charSet: 'utf-8'
]

{ #category : 'accessing' }
ZnMimeType >> sub [
	"Answer the part after the slash."

	^ sub
]

{ #category : 'accessing' }
ZnMimeType >> sub: aString [
	"Set the part after the slash."

	sub := aString
]

{ #category : 'testing' }
ZnMimeType >> hasParameters [
	"Answer whether there are parameters."

	^ self parameters notEmpty
]

{ #category : 'testing' }
ZnMimeType >> isBinary [
	"Answer whether the content is not text."

	^ main ~= 'text' and: [ #('json' 'xml' 'javascript' 'ston' 'sgml' 'csv') noneSatisfy: [ :each | sub includesSubstring: each caseSensitive: false ] ]
]

{ #category : 'testing' }
ZnMimeType >> isCharSetUTF8 [
	"Answer whether the charset parameter is utf-8."

	^ self charSet = 'utf-8'
]

{ #category : 'testing' }
ZnMimeType >> matches: pattern [
	"Answer whether this fits pattern, in which * is any part; parameters do not count."

	^ (pattern main = '*' or: [ pattern main = main ]) and: [ pattern sub = '*' or: [ pattern sub = sub ] ]
]

{ #category : 'comparing' }
ZnMimeType >> = anObject [
	"Answer whether anObject is the same type with the same parameters."

	^ self class == anObject class and: [ main = anObject main and: [ sub = anObject sub and: [ self parameters = anObject parameters ] ] ]
]

{ #category : 'comparing' }
ZnMimeType >> hash [
	"Answer a hash of both parts."

	^ main hash bitXor: sub hash
]

{ #category : 'converting' }
ZnMimeType >> asMIMEType [
	"Answer the receiver."

	^ self
]

{ #category : 'converting' }
ZnMimeType >> asZnMimeType [
	"Answer the receiver."

	^ self
]

{ #category : 'copying' }
ZnMimeType >> postCopy [
	"Give the copy parameters of its own."

	parameters := parameters copy
]

{ #category : 'printing' }
ZnMimeType >> printOn: aStream [
	"Write the type as it stands in a header."

	aStream nextPutAll: main; nextPut: $/; nextPutAll: sub.
	self parameters keysAndValuesDo: [ :name :each | aStream nextPut: $;; nextPutAll: name; nextPut: $=; nextPutAll: each ]
]

{ #category : 'ston' }
ZnMimeType >> stonOn: aWriter [
	"Write the spelling as STON."

	aWriter writeObject: self listSingleton: self printString
]

{ #category : 'instance creation' }
ZnMimeType class >> main: mainType sub: subtype parameters: aDictionary [
	"Answer the media type mainType/subtype with those parameters, which may be nil."

	| type |
	type := self main: mainType sub: subtype.
	aDictionary ifNotNil: [ aDictionary keysAndValuesDo: [ :name :value | type parameterAt: name put: value ] ].
	^ type
]
