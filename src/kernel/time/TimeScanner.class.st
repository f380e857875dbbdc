"
I read dates, times, durations and offsets from a stream, and leave it just after what I read.
"
Class {
	#name : 'TimeScanner',
	#superclass : 'Object',
	#instVars : [ 'stream' ],
	#package : 'Kernel'
}

{ #category : 'instance creation' }
TimeScanner class >> on: aStream [
	"Answer a scanner that reads from aStream."

	^ self new setStream: aStream
]

{ #category : 'reading' }
TimeScanner >> nextDuration [
	"Read days:hours:minutes:seconds, with an optional sign and decimals."

	| sign fields length |
	sign := self nextSign ifNil: [ 1 ].
	fields := self nextFieldsUpTo: 4.
	fields size = 4 ifFalse: [ ^ self error: 'A duration is written days:hours:minutes:seconds' ].
	length := Duration days: fields first hours: fields second minutes: fields third seconds: fields fourth nanoSeconds: self nextNanos.
	^ length * sign
]

{ #category : 'reading' }
TimeScanner >> nextTime [
	"Read hours, optional minutes, seconds and decimals, and an optional am or pm."

	| fields nanos suffix hour |
	stream skipSeparators.
	fields := self nextFieldsUpTo: 3.
	nanos := self nextNanos.
	stream skipSeparators.
	suffix := self nextLetters asLowercase.
	(fields notEmpty and: [ (#('' 'z' 'am' 'pm') includes: suffix) and: [ fields size > 1 or: [ stream atEnd ] ] ]) ifFalse: [
		^ TimeError signal: 'A time is written as 14:05, 14:05:09 or 2:05 pm' ].
	hour := fields first.
	(suffix size = 2 and: [ hour <= 12 ]) ifTrue: [ hour := hour \\ 12 + (suffix = 'pm' ifTrue: [ 12 ] ifFalse: [ 0 ]) ].
	^ Time hour: hour minute: (fields at: 2 ifAbsent: [ 0 ]) second: (fields at: 3 ifAbsent: [ 0 ]) nanoSecond: nanos
]

{ #category : 'reading' }
TimeScanner >> nextDate [
	"Read a date as year-month-day, day month-name year, or month day year; two-digit years lie from 1969 to 2068."

	| sign first second third |
	stream skipSeparators.
	sign := self nextSign ifNil: [ 1 ].
	first := self nextDateField.
	second := self nextDateField.
	third := self nextDateField.
	(first isInteger and: [ first > 31 or: [ sign < 0 ] ]) ifTrue: [ ^ Date year: first * sign month: second day: third ].
	third isInteger ifFalse: [ ^ self notADate ].
	third < 100 ifTrue: [ third := third + (third < 69 ifTrue: [ 2000 ] ifFalse: [ 1900 ]) ].
	^ (second isString or: [ first isInteger and: [ first > 12 ] ])
		ifTrue: [ Date year: third month: second day: first ]
		ifFalse: [ Date year: third month: first day: second ]
]

{ #category : 'reading' }
TimeScanner >> nextMonth [
	"Read a month's name or number and a year."

	| month |
	month := self nextDateField.
	^ Month year: self nextDateField month: month
]

{ #category : 'reading' }
TimeScanner >> nextMomentAt: defaultOffset partial: mayStopEarly [
	"Read a date, an optional time and an optional offset in ISO 8601."

	| year fields clock nanos |
	stream skipSeparators.
	year := (self nextSign ifNil: [ 1 ]) * ((self nextNumberUpTo: 9) ifNil: [ ^ self notADate ]).
	fields := (1 to: 2) collect: [ :each |
		((self skipAnyOf: '-/.') ifTrue: [ self nextNumberUpTo: 2 ]) ifNil: [ mayStopEarly ifTrue: [ 1 ] ifFalse: [ ^ self notADate ] ] ].
	self skipAnyOf: 'Tt '.
	clock := self nextClockFields.
	nanos := self nextNanos.
	^ DateAndTime
		year: year month: fields first day: fields second
		hour: clock first minute: clock second second: clock third nanoSecond: nanos
		offset: (self nextOffsetOr: defaultOffset)
]

{ #category : 'reading' }
TimeScanner >> nextOffsetOr: defaultOffset [
	"Read Z, or a sign and hours with optional minutes and seconds."

	| sign fields |
	stream peekFor: Character space.
	(self skipAnyOf: 'Zz') ifTrue: [ ^ Duration zero ].
	sign := self nextSign ifNil: [ ^ defaultOffset ].
	fields := self nextClockFields.
	^ Duration seconds: fields first * 60 + fields second * 60 + fields third * sign
]

{ #category : 'reading' }
TimeScanner >> nextDigitsUpTo: limit [
	"Read at most limit decimal digits, and answer them as a string."

	^ self nextUpTo: limit while: [ :each | each between: $0 and: $9 ]
]

{ #category : 'private' }
TimeScanner >> setStream: aStream [

	stream := aStream isString ifTrue: [ aStream readStream ] ifFalse: [ aStream ]
]

{ #category : 'private' }
TimeScanner >> notADate [

	^ DateError signal: 'The text is not a date'
]

{ #category : 'private' }
TimeScanner >> nextUpTo: limit while: aBlock [

	| text |
	text := (String new: 8) writeStream.
	[ text position < limit and: [ stream atEnd not and: [ aBlock value: stream peek ] ] ] whileTrue: [ text nextPut: stream next ].
	^ text contents
]

{ #category : 'private' }
TimeScanner >> nextLetters [

	^ self nextUpTo: SmallInteger maxVal while: [ :each | each isLetter ]
]

{ #category : 'private' }
TimeScanner >> nextNumberUpTo: digitCount [

	| digits |
	digits := self nextDigitsUpTo: digitCount.
	^ digits isEmpty ifFalse: [ Integer fromDigits: digits base: 10 ]
]

{ #category : 'private' }
TimeScanner >> skipAnyOf: characters [

	^ characters anySatisfy: [ :each | stream peekFor: each ]
]

{ #category : 'private' }
TimeScanner >> nextSign [

	(stream peekFor: $-) ifTrue: [ ^ -1 ].
	^ (stream peekFor: $+) ifTrue: [ 1 ]
]

{ #category : 'private' }
TimeScanner >> nextFieldsUpTo: count [

	| fields |
	fields := OrderedCollection new.
	[
		fields add: ((self nextNumberUpTo: SmallInteger maxVal) ifNil: [ ^ #() ]).
		fields size < count and: [ stream peekFor: $: ]
	] whileTrue.
	^ fields
]

{ #category : 'private' }
TimeScanner >> nextClockFields [

	^ #(24 59 60) withIndexCollect: [ :most :index | | field |
		index > 1 ifTrue: [ stream peekFor: $: ].
		field := (self nextNumberUpTo: 2) ifNil: [ 0 ].
		field > most ifTrue: [ DateError signal: 'The time of day is out of range' ].
		field ]
]

{ #category : 'private' }
TimeScanner >> nextNanos [

	(stream peekFor: $.) ifFalse: [ ^ 0 ].
	^ Integer fromDigits: ((self nextDigitsUpTo: SmallInteger maxVal) , '000000000' first: 9) base: 10
]

{ #category : 'private' }
TimeScanner >> nextDateField [

	self nextUpTo: SmallInteger maxVal while: [ :each | each isAlphaNumeric not ].
	stream atEnd ifTrue: [ ^ self notADate ].
	^ (self nextNumberUpTo: 9) ifNil: [ self nextLetters ]
]
