"
I read a date that follows a pattern. In it, d, m and y stand for any number of digits; dd, mm, yy and yyyy for exactly that many; a backslash quotes the next character; anything else stands for itself. Years below 100 count from 2000.
"
Class {
	#name : 'DateParser',
	#superclass : 'Object',
	#instVars : [ 'input', 'pattern', 'fields', 'allowsRest' ],
	#package : 'Kernel'
}

{ #category : 'instance creation' }
DateParser class >> readingFrom: aStream pattern: aString [
	"Answer a parser for the date on aStream."

	^ self new setInput: aStream pattern: aString
]

{ #category : 'parsing' }
DateParser >> parse [
	"Answer the date, or signal DateError unless the whole input follows the pattern."

	^ self parseIfError: [ DateError signal: 'The text does not follow the pattern ' , pattern contents printString ]
]

{ #category : 'parsing' }
DateParser >> parseIfError: aBlock [
	"Answer the date, or the value of aBlock unless the whole input follows the pattern."

	fields := Dictionary new.
	[ pattern atEnd ] whileFalse: [ (self accept: pattern next) ifFalse: [ ^ aBlock value ] ].
	(fields size = 3 and: [ input atEnd or: [ allowsRest == true ] ]) ifFalse: [ ^ aBlock value ].
	^ [ Date year: (fields at: $y) month: (fields at: $m) day: (fields at: $d) ] on: DateError do: [ aBlock value ]
]

{ #category : 'parsing' }
DateParser >> continueAfterParsing [
	"Allow more input after the date."

	allowsRest := true
]

{ #category : 'private' }
DateParser >> setInput: aStream pattern: aString [

	input := aStream isString ifTrue: [ aStream readStream ] ifFalse: [ aStream ].
	pattern := aString readStream
]

{ #category : 'private' }
DateParser >> accept: letter [

	| width digits |
	letter = $\ ifTrue: [ ^ input next = pattern next ].
	('dmy' includes: letter) ifFalse: [ ^ input next = letter ].
	width := 1.
	[ pattern peekFor: letter ] whileTrue: [ width := width + 1 ].
	digits := (TimeScanner on: input) nextDigitsUpTo: (width = 1 ifTrue: [ 9 ] ifFalse: [ width ]).
	digits size < width ifTrue: [ ^ false ].
	fields at: letter put: digits asNumber + ((letter = $y and: [ digits size <= 2 ]) ifTrue: [ 2000 ] ifFalse: [ 0 ]).
	^ true
]
