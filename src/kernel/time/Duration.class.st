"
I am a length of time, exact to the nanosecond and possibly negative. Write me as 90 seconds or 2 days + 3 hours.
"
Class {
	#name : 'Duration',
	#superclass : 'Magnitude',
	#instVars : [ 'nanos', 'seconds' ],
	#pools : [ 'ChronologyConstants' ],
	#package : 'Kernel'
}

{ #category : 'instance creation' }
Duration class >> zero [
	"Answer the duration of no time."

	^ self nanoSeconds: 0
]

{ #category : 'instance creation' }
Duration class >> seconds: secondCount nanoSeconds: nanoCount [
	"Answer the sum of the two amounts."

	^ self basicNew seconds: secondCount nanoSeconds: nanoCount
]

{ #category : 'instance creation' }
Duration class >> nanoSeconds: count [
	"Answer a duration of that many nanoseconds."

	^ self seconds: 0 nanoSeconds: count
]

{ #category : 'instance creation' }
Duration class >> microSeconds: count [
	"Answer a duration of that many microseconds."

	^ self seconds: 0 nanoSeconds: (count * NanosInMicroSecond) rounded
]

{ #category : 'instance creation' }
Duration class >> milliSeconds: count [
	"Answer a duration of that many milliseconds."

	^ self seconds: 0 nanoSeconds: (count * NanosInMillisecond) rounded
]

{ #category : 'instance creation' }
Duration class >> seconds: count [
	"Answer a duration of that many seconds."

	^ self seconds: count nanoSeconds: 0
]

{ #category : 'instance creation' }
Duration class >> minutes: count [
	"Answer a duration of that many minutes."

	^ self seconds: count * SecondsInMinute
]

{ #category : 'instance creation' }
Duration class >> hours: count [
	"Answer a duration of that many hours."

	^ self seconds: count * SecondsInHour
]

{ #category : 'instance creation' }
Duration class >> days: count [
	"Answer a duration of that many days."

	^ self seconds: count * SecondsInDay
]

{ #category : 'instance creation' }
Duration class >> weeks: count [
	"Answer a duration of that many weeks."

	^ self days: count * 7
]

{ #category : 'instance creation' }
Duration class >> years: count [
	"Answer a duration of that many years of 365 days."

	^ self days: count * 365
]

{ #category : 'instance creation' }
Duration class >> month: nameOrIndex [
	"Answer the length of that month in the current year."

	^ (Month month: nameOrIndex) duration
]

{ #category : 'instance creation' }
Duration class >> days: dayCount seconds: secondCount [
	"Answer the sum of the two amounts."

	^ self seconds: dayCount * SecondsInDay + secondCount
]

{ #category : 'instance creation' }
Duration class >> days: d hours: h minutes: m seconds: s [
	"Answer the sum of the amounts."

	^ self days: d hours: h minutes: m seconds: s nanoSeconds: 0
]

{ #category : 'instance creation' }
Duration class >> days: d hours: h minutes: m seconds: s nanoSeconds: n [
	"Answer the sum of the amounts."

	^ self seconds: d * 24 + h * 60 + m * 60 + s nanoSeconds: n
]

{ #category : 'instance creation' }
Duration class >> fromString: aString [
	"Answer the duration written as days:hours:minutes:seconds."
	"(Duration fromString: '0:01:30:00') >>> 90 minutes"

	^ self readFrom: aString readStream
]

{ #category : 'instance creation' }
Duration class >> readFrom: aStream [
	"Read a duration written as days:hours:minutes:seconds."

	^ (TimeScanner on: aStream) nextDuration
]

{ #category : 'initialization' }
Duration >> initialize [

	seconds := nanos := 0
]

{ #category : 'initialization' }
Duration >> seconds: secondCount nanoSeconds: nanoCount [
	"Become the sum of the two amounts."

	| total |
	total := (secondCount asFraction * NanosInSecond) rounded + nanoCount truncated.
	seconds := total quo: NanosInSecond.
	nanos := total rem: NanosInSecond
]

{ #category : 'parts' }
Duration >> days [
	"Answer the whole days."

	^ seconds quo: SecondsInDay
]

{ #category : 'parts' }
Duration >> hours [
	"Answer the whole hours beyond the days."
	"26 hours hours >>> 2"

	^ (seconds quo: SecondsInHour) rem: HoursInDay
]

{ #category : 'parts' }
Duration >> minutes [
	"Answer the whole minutes beyond the hours."

	^ (seconds quo: SecondsInMinute) rem: MinutesInHour
]

{ #category : 'parts' }
Duration >> seconds [
	"Answer the whole seconds beyond the minutes."

	^ seconds rem: SecondsInMinute
]

{ #category : 'parts' }
Duration >> nanoSeconds [
	"Answer the nanoseconds beyond the seconds."

	^ nanos
]

{ #category : 'parts' }
Duration >> wholeMilliseconds [
	"Answer the whole milliseconds beyond the seconds."

	^ nanos quo: NanosInMillisecond
]

{ #category : 'parts' }
Duration >> wholeMicroseconds [
	"Answer the whole microseconds beyond the milliseconds."

	^ (nanos quo: NanosInMicroSecond) rem: 1000
]

{ #category : 'parts' }
Duration >> wholeNanoseconds [
	"Answer the nanoseconds beyond the microseconds."

	^ nanos rem: 1000
]

{ #category : 'parts' }
Duration >> ticks [
	"Answer the days, the seconds beyond them and the nanoseconds beyond those."

	^ { self days. seconds rem: SecondsInDay. nanos }
]

{ #category : 'converting' }
Duration >> asDuration [

	^ self
]

{ #category : 'converting' }
Duration >> asNanoSeconds [
	"Answer the whole length in nanoseconds."

	^ seconds * NanosInSecond + nanos
]

{ #category : 'converting' }
Duration >> asMicroseconds [
	"Answer the whole length in microseconds, rounded down."

	^ self asNanoSeconds // NanosInMicroSecond
]

{ #category : 'converting' }
Duration >> asMilliSeconds [
	"Answer the whole length in milliseconds, rounded down."
	"2 seconds asMilliSeconds >>> 2000"

	^ self asNanoSeconds // NanosInMillisecond
]

{ #category : 'converting' }
Duration >> asSeconds [
	"Answer the whole length in seconds, without their fraction."

	^ seconds
]

{ #category : 'converting' }
Duration >> totalSeconds [
	"Answer the exact length in seconds."

	^ self asNanoSeconds / NanosInSecond
]

{ #category : 'converting' }
Duration >> asMinutes [
	"Answer the length in minutes, as a float."

	^ self totalSeconds / SecondsInMinute asFloat
]

{ #category : 'converting' }
Duration >> asHours [
	"Answer the length in hours, as a float."

	^ self totalSeconds / SecondsInHour asFloat
]

{ #category : 'converting' }
Duration >> asDays [
	"Answer the length in days, as a float."

	^ self totalSeconds / SecondsInDay asFloat
]

{ #category : 'converting' }
Duration >> asDelay [
	"Answer a delay of the receiver's length."

	^ Delay forDuration: self
]

{ #category : 'waiting' }
Duration >> wait [
	"Suspend the active process for the receiver's length."

	self asDelay wait
]

{ #category : 'arithmetic' }
Duration >> + aDuration [
	"Answer the sum of the two lengths."

	^ self class nanoSeconds: self asNanoSeconds + aDuration asNanoSeconds
]

{ #category : 'arithmetic' }
Duration >> - aDuration [
	"Answer the difference of the two lengths."

	^ self + aDuration negated
]

{ #category : 'arithmetic' }
Duration >> * aNumber [
	"Answer the receiver taken that many times."

	^ self class nanoSeconds: self asNanoSeconds * aNumber
]

{ #category : 'arithmetic' }
Duration >> / divisor [
	"Answer a part of the receiver, or its ratio to another duration."
	"1 hour / 20 minutes >>> 3"

	^ self divideBy: divisor using: #/
]

{ #category : 'arithmetic' }
Duration >> // divisor [
	"Answer a part of the receiver, or how many whole times another duration fits in it."

	^ self divideBy: divisor using: #//
]

{ #category : 'arithmetic' }
Duration >> \\ divisor [
	"Answer what // leaves over."

	^ self class nanoSeconds: self asNanoSeconds \\ (divisor isNumber ifTrue: [ divisor ] ifFalse: [ divisor asNanoSeconds ])
]

{ #category : 'arithmetic' }
Duration >> negated [
	"Answer the same length in the other direction."

	^ self class seconds: seconds negated nanoSeconds: nanos negated
]

{ #category : 'arithmetic' }
Duration >> abs [
	"Answer the length without its sign."

	^ self negative ifTrue: [ self negated ] ifFalse: [ self ]
]

{ #category : 'arithmetic' }
Duration >> roundTo: step [
	"Answer the nearest multiple of the duration step."

	^ step * (self / step) rounded
]

{ #category : 'arithmetic' }
Duration >> truncateTo: step [
	"Answer the nearest multiple of the duration step toward zero."

	^ step * (self / step) truncated
]

{ #category : 'comparing' }
Duration >> < aDuration [

	^ self asNanoSeconds < aDuration asNanoSeconds
]

{ #category : 'comparing' }
Duration >> = anObject [

	^ (anObject isKindOf: Duration) and: [ seconds = anObject asSeconds and: [ nanos = anObject nanoSeconds ] ]
]

{ #category : 'comparing' }
Duration >> hash [

	^ (seconds hash + nanos) hashMultiply
]

{ #category : 'testing' }
Duration >> isZero [
	"Answer whether the receiver is no time at all."

	^ seconds = 0 and: [ nanos = 0 ]
]

{ #category : 'testing' }
Duration >> negative [
	"Answer whether the receiver points into the past."

	^ seconds < 0 or: [ nanos < 0 ]
]

{ #category : 'testing' }
Duration >> positive [
	"Answer whether the receiver is zero or points into the future."

	^ self negative not
]

{ #category : 'printing' }
Duration >> printOn: aStream [

	self negative ifTrue: [ aStream nextPut: $- ].
	aStream print: self days abs; nextPut: $:.
	(Time seconds: seconds abs \\ SecondsInDay nanoSeconds: nanos abs) print24: true on: aStream
]

{ #category : 'printing' }
Duration >> storeOn: aStream [

	aStream nextPutAll: ('({1} seconds: {2} nanoSeconds: {3})' format: { self class name. seconds. nanos })
]

{ #category : 'printing' }
Duration >> humanReadablePrintString [
	"Answer the length in words."
	"61 minutes humanReadablePrintString >>> '1 hour 1 minute'"

	^ String streamContents: [ :stream | self printHumanReadableOn: stream ]
]

{ #category : 'printing' }
Duration >> printHumanReadableOn: aStream [
	"Write the length in words."

	| words |
	self isZero ifTrue: [ ^ aStream nextPutAll: '0 seconds' ].
	words := OrderedCollection new.
	self negative ifTrue: [ words add: '-' ].
	#(days hours minutes seconds wholeMilliseconds wholeMicroseconds wholeNanoseconds)
		with: #(day hour minute second millisecond microsecond nanosecond)
		do: [ :part :unit | | count |
			count := (self perform: part) abs.
			count > 0 ifTrue: [ words add: count printString , ' ' , unit , (count = 1 ifTrue: [ '' ] ifFalse: [ 's' ]) ] ].
	aStream nextPutAll: (' ' join: words)
]

{ #category : 'private' }
Duration >> divideBy: divisor using: selector [

	^ divisor isNumber
		ifTrue: [ self class nanoSeconds: (self asNanoSeconds perform: selector with: divisor) ]
		ifFalse: [ self asNanoSeconds perform: selector with: divisor asDuration asNanoSeconds ]
]

{ #category : 'printing' }
Duration >> asEmailTimeOffsetString [
	"Answer the receiver as an offset such as +0530."

	^ (self negative ifTrue: [ '-' ] ifFalse: [ '+' ]) , ((self hours * 100 + self minutes) abs printStringPadded: 4)
]
