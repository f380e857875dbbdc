"
Converts between text and its form in a URL, where unsafe bytes are written as %XX.
"
Class {
	#name : 'ZnPercentEncoder',
	#superclass : 'Object',
	#instVars : [ 'characterEncoder', 'safeSet', 'decodePlusAsSpace' ],
	#package : 'Kernel'
}

{ #category : 'accessing' }
ZnPercentEncoder class >> rfc3986UnreservedCharacters [
	"Answer the characters that never need an escape."

	^ String withAll: ($a to: $z) , ($A to: $Z) , ($0 to: $9) , '-_.~'
]

{ #category : 'accessing' }
ZnPercentEncoder >> characterEncoder [
	"Answer the encoder that turns characters into bytes, UTF-8 unless set."

	^ characterEncoder ifNil: [ ZnCharacterEncoder utf8 ]
]

{ #category : 'accessing' }
ZnPercentEncoder >> characterEncoder: anEncoder [
	"Turn characters into bytes with anEncoder."

	characterEncoder := anEncoder
]

{ #category : 'accessing' }
ZnPercentEncoder >> decodePlusAsSpace [
	"Answer whether a plus sign decodes as a space, which it does unless set."

	^ decodePlusAsSpace ifNil: [ true ]
]

{ #category : 'accessing' }
ZnPercentEncoder >> decodePlusAsSpace: aBoolean [
	"Set whether a plus sign decodes as a space."

	decodePlusAsSpace := aBoolean
]

{ #category : 'accessing' }
ZnPercentEncoder >> safeSet [
	"Answer the bytes that need no escape."

	^ safeSet ifNil: [ safeSet := self class rfc3986UnreservedCharacters asByteArray ]
]

{ #category : 'accessing' }
ZnPercentEncoder >> safeSet: characters [
	"Leave just those characters without an escape."

	safeSet := characters asByteArray
]

{ #category : 'converting' }
ZnPercentEncoder >> decode: aString [
	"Answer the text that aString stands for."

	^ String streamContents: [ :out | self decode: aString readStream to: out ]
]

{ #category : 'converting' }
ZnPercentEncoder >> decode: input to: output [
	"Write the text that the rest of input stands for."

	output nextPutAll: (self characterEncoder decodeBytes: (ByteArray streamContents: [ :bytes |
		[ input atEnd ] whileFalse: [ bytes nextPut: (self nextByteFrom: input) ] ]))
]

{ #category : 'converting' }
ZnPercentEncoder >> encode: aString [
	"Answer aString with its unsafe bytes escaped."

	^ String streamContents: [ :out | self encode: aString readStream to: out ]
]

{ #category : 'converting' }
ZnPercentEncoder >> encode: input to: output [
	"Write the rest of input with its unsafe bytes escaped."

	(self characterEncoder encodeString: input upToEnd) do: [ :byte |
		(self safeSet includes: byte)
			ifTrue: [ output nextPut: byte asCharacter ]
			ifFalse: [ output nextPut: $%; nextPutAll: (ByteArray with: byte) hex asUppercase ] ]
]

{ #category : 'private' }
ZnPercentEncoder >> nextByteFrom: input [

	| next |
	next := input next.
	next = $% ifTrue: [ ^ (self nextDigitFrom: input) * 16 + (self nextDigitFrom: input) ].
	(next = $+ and: [ self decodePlusAsSpace ]) ifTrue: [ ^ Character space codePoint ].
	^ next codePoint < 128 ifTrue: [ next codePoint ] ifFalse: [ ZnCharacterEncodingError signal: 'ASCII character expected' ]
]

{ #category : 'private' }
ZnPercentEncoder >> nextDigitFrom: input [

	^ ('0123456789abcdef' indexOf: (input next ifNotNil: #asLowercase) ifAbsent: [ ZnCharacterEncodingError signal: 'hex digit expected' ]) - 1
]
