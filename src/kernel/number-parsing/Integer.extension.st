Extension { #name : 'Integer' }

{ #category : 'instance creation' }
Integer class >> readFrom: stringOrStream base: base [
	"Answer the integer written at the start in that base."
	"(Integer readFrom: 'ff' base: 16) >>> 255"

	^ (NumberParser on: stringOrStream) nextIntegerBase: base
]

{ #category : 'instance creation' }
Integer class >> readFrom: stringOrStream radix: base [
	"Answer the integer written at the start in that base."

	^ self readFrom: stringOrStream base: base
]

{ #category : 'instance creation' }
Integer class >> readHexByteFrom: aStream [
	"Answer the byte written as the next two hexadecimal digits."

	^ self fromDigits: (String with: aStream next with: aStream next) base: 16
]

{ #category : 'private' }
Integer class >> parseWith: aParser [

	^ aParser nextIntegerBase: 10
]

{ #category : 'private' }
Integer class >> fromDigits: aString base: base [

	<primitive: 'integerFromDigits'>
	(aString notEmpty and: [ aString allSatisfy: [ :each | each digitValue between: 0 and: base - 1 ] ])
		ifTrue: [ ^ 0 signalTooLarge ].
	^ self error: aString printString , ' is not a number in base ' , base printString
]
