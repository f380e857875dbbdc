"
Reads the tokens of STON: punctuation, numbers, strings and symbols.
"
Class {
	#name : 'STONScanner',
	#superclass : 'Object',
	#instVars : [ 'readStream', 'skipsComments', 'newLine', 'convertNewLines' ],
	#package : 'Kernel'
}

{ #category : 'initialization' }
STONScanner >> initialize [
	"Start without comments, and with line ends as they are."

	super initialize.
	skipsComments := convertNewLines := false.
	newLine := String cr
]

{ #category : 'initialization' }
STONScanner >> convertNewLines: aBoolean [
	"Set whether the line ends within strings are converted."

	convertNewLines := aBoolean
]

{ #category : 'initialization' }
STONScanner >> newLine: aString [
	"Convert line ends to aString."

	newLine := aString
]

{ #category : 'initialization' }
STONScanner >> on: aStream [
	"Read from aStream."

	readStream := aStream
]

{ #category : 'initialization' }
STONScanner >> skipComments [
	"Take comments in the forms // and /* */ as white space."

	skipsComments := true
]

{ #category : 'testing' }
STONScanner >> atEnd [
	"Answer whether the input is used up."

	^ readStream atEnd
]

{ #category : 'opening and closing' }
STONScanner >> close [
	"Close the input."

	readStream ifNotNil: #close.
	readStream := nil
]

{ #category : 'parsing' }
STONScanner >> consumeWhitespace [
	"Move past white space."

	[
		[ readStream atEnd not and: [ readStream peek isSeparator ] ] whileTrue: [ readStream next ].
		skipsComments and: [ readStream peekFor: $/ ] ] whileTrue: [
		(readStream peekFor: $*) ifTrue: [ readStream match: '*/' ] ifFalse: [ readStream nextLine ] ]
]

{ #category : 'parsing' }
STONScanner >> error: message [
	"Signal a STONReaderError about the present position."

	^ STONReaderError signal: message streamPosition: readStream position
]

{ #category : 'parsing' }
STONScanner >> expectChar: aCharacter [
	"Move past aCharacter, which must come next."

	(self matchChar: aCharacter) ifFalse: [ self error: aCharacter asString , ' expected' ]
]

{ #category : 'parsing' }
STONScanner >> matchChar: aCharacter [
	"Move past aCharacter if it comes next, and answer whether it did."

	| matches |
	self consumeWhitespace.
	matches := readStream peekFor: aCharacter.
	self consumeWhitespace.
	^ matches
]

{ #category : 'parsing' }
STONScanner >> parseNumber [
	"Answer the next integer, fraction, scaled decimal or float."

	| sign whole decimals exponent exact |
	sign := (readStream peekFor: $-) ifTrue: [ -1 ] ifFalse: [ 1 ].
	whole := self parseDigits.
	(skipsComments not and: [ readStream peekFor: $/ ]) ifTrue: [ ^ self parseFractionOf: sign * whole asInteger ].
	decimals := (readStream peekFor: $.) ifTrue: [ self parseDigits ] ifFalse: [ '' ].
	exponent := ((readStream peekFor: $e) or: [ readStream peekFor: $E ]) ifTrue: [ self parseExponent ] ifFalse: [ 0 ].
	exact := (whole , decimals) asInteger * (10 raisedTo: exponent - decimals size).
	^ sign * (decimals isEmpty ifTrue: [ exact ] ifFalse: [ exact asFloat ])
]

{ #category : 'parsing' }
STONScanner >> parseString [
	"Answer the next string, in single or double quotes."

	| quote |
	quote := readStream next.
	^ String streamContents: [ :out |
		| each |
		[ (each := readStream next ifNil: [ self error: quote asString , ' expected' ]) == quote ] whileFalse: [
			(convertNewLines and: [ String crlf includes: each ])
				ifTrue: [
					each == Character cr ifTrue: [ readStream peekFor: Character lf ].
					out nextPutAll: newLine ]
				ifFalse: [ out nextPut: (each == $\ ifTrue: [ self parseEscape ] ifFalse: [ each ]) ] ] ]
]

{ #category : 'parsing' }
STONScanner >> parseSymbol [
	"Answer the next symbol."

	readStream next.
	readStream peek = $' ifTrue: [ ^ self parseString asSymbol ].
	^ (self parseWhile: [ :each | STONWriter isSimpleSymbolChar: each ] expected: 'symbol') asSymbol
]

{ #category : 'for subclasses' }
STONScanner >> match: aString do: aBlock [
	"Evaluate the block if the input goes on with aString. Its first character decides; the rest must then follow."

	(readStream peekFor: aString first) ifFalse: [ ^ self ].
	(readStream next: aString size - 1) = aString allButFirst ifFalse: [ ^ self error: aString , ' expected' ].
	self consumeWhitespace.
	aBlock value
]

{ #category : 'for subclasses' }
STONScanner >> parseNumberInteger [
	^ self parseDigits asInteger
]

{ #category : 'for subclasses' }
STONScanner >> parseNumberFraction [
	^ self parseDigits in: [ :digits | (digits asInteger / (10 raisedTo: digits size)) asFloat ]
]

{ #category : 'for subclasses' }
STONScanner >> parseNumberExponent [
	^ 10 raisedTo: self parseExponent
]

{ #category : 'private' }
STONScanner >> parseCodeUnit [

	^ (1 to: 4) inject: 0 into: [ :total :place |
		total * 16 + ('0123456789abcdef' indexOf: (readStream next ifNotNil: #asLowercase) ifAbsent: [ self error: 'hex-digit expected' ]) - 1 ]
]

{ #category : 'private' }
STONScanner >> parseDigits [

	^ self parseWhile: [ :each | each between: $0 and: $9 ] expected: 'digit'
]

{ #category : 'private' }
STONScanner >> parseEscape [

	| letter unit |
	letter := readStream next.
	('''"/\' includes: letter) ifTrue: [ ^ letter ].
	letter = $u ifFalse: [ ^ Character value: (#(8 12 10 13 9) at: ('bfnrt' indexOf: letter) ifAbsent: [ self error: 'invalid escape character' ]) ].
	unit := self parseCodeUnit.
	(unit between: 16rD800 and: 16rDBFF) ifFalse: [ ^ Character value: unit ].
	((readStream peekFor: $\) and: [ readStream peekFor: $u ]) ifFalse: [ ^ self error: 'trailing surrogate hex escape expected' ].
	^ Character value: unit \\ 1024 * 1024 + (self parseCodeUnit \\ 1024) + 16r10000
]

{ #category : 'private' }
STONScanner >> parseExponent [

	(readStream peekFor: $-) ifTrue: [ ^ self parseDigits asInteger negated ].
	readStream peekFor: $+.
	^ self parseDigits asInteger
]

{ #category : 'private' }
STONScanner >> parseFractionOf: numerator [

	| fraction |
	fraction := numerator / self parseDigits asInteger.
	^ (readStream peekFor: $s) ifTrue: [ fraction asScaledDecimal: self parseDigits asInteger ] ifFalse: [ fraction ]
]

{ #category : 'private' }
STONScanner >> parseWhile: testBlock expected: description [

	| token |
	token := String streamContents: [ :out | [ readStream atEnd not and: [ testBlock value: readStream peek ] ] whileTrue: [ out nextPut: readStream next ] ].
	^ token ifEmpty: [ self error: description , ' expected' ]
]
