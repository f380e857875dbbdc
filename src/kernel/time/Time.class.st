"
I am a time of day, from midnight up to the next, with no date and no time zone. My class reads the clocks.
"
Class {
	#name : 'Time',
	#superclass : 'Magnitude',
	#instVars : [ 'seconds', 'nanos' ],
	#pools : [ 'ChronologyConstants' ],
	#package : 'Kernel'
}

{ #category : 'instance creation' }
Time class >> new [
	"Answer midnight."

	^ self seconds: 0
]

{ #category : 'instance creation' }
Time class >> now [
	"Answer the local time of day."

	^ DateAndTime now asTime
]

{ #category : 'instance creation' }
Time class >> current [
	"Answer the local time of day."

	^ self now
]

{ #category : 'instance creation' }
Time class >> nowLocal [
	"Answer the local time of day."

	^ self now
]

{ #category : 'instance creation' }
Time class >> nowUTC [
	"Answer the time of day in UTC."

	^ DateAndTime now asTimeUTC
]

{ #category : 'instance creation' }
Time class >> midnight [
	"Answer the start of the day."

	^ self seconds: 0
]

{ #category : 'instance creation' }
Time class >> noon [
	"Answer the middle of the day."

	^ self hour: 12 minute: 0 second: 0
]

{ #category : 'instance creation' }
Time class >> hour: hour minute: minute second: second [
	"Answer that time on the 24-hour clock."
	"(Time hour: 15 minute: 4 second: 5) printString >>> '3:04:05 pm'"

	^ self hour: hour minute: minute second: second nanoSecond: 0
]

{ #category : 'instance creation' }
Time class >> hour: hour minute: minute second: second nanoSecond: nanoSecond [
	"Answer that time on the 24-hour clock."

	((minute between: 0 and: 59) and: [ second >= 0 and: [ second < 60 ] ]) ifFalse: [
		^ TimeError signal: 'Minutes and seconds go from 0 to 59' ].
	^ self seconds: hour * 60 + minute * 60 + second nanoSeconds: nanoSecond
]

{ #category : 'instance creation' }
Time class >> hour: hour minute: minute second: second nano: decimals [
	"Answer that time, where decimals is written as it would be after the seconds' point."

	^ self hour: hour minute: minute second: second nanoSecond: decimals * NanosInSecond // (10 raisedTo: decimals numberOfDigits)
]

{ #category : 'instance creation' }
Time class >> seconds: count [
	"Answer the time that many seconds after midnight."

	^ self seconds: count nanoSeconds: 0
]

{ #category : 'instance creation' }
Time class >> fromSeconds: count [
	"Answer the time that many seconds after midnight."

	^ self seconds: count
]

{ #category : 'instance creation' }
Time class >> seconds: secondCount nanoSeconds: nanoCount [
	"Answer the time that long after midnight."

	^ self basicNew seconds: secondCount nanoSeconds: nanoCount
]

{ #category : 'instance creation' }
Time class >> fromString: aString [
	"Answer the time written as 14:05, 14:05:09.5 or 2:05 pm."

	^ self readFrom: aString readStream
]

{ #category : 'instance creation' }
Time class >> readFrom: aStream [
	"Read a time written as 14:05, 14:05:09.5 or 2:05 pm."

	^ (TimeScanner on: aStream) nextTime
]

{ #category : 'instance creation' }
Time class >> dateAndTimeFromSeconds: count [
	"Answer the date and the time that many seconds after the start of 1901."

	^ { Date fromSeconds: count. self seconds: count \\ SecondsInDay }
]

{ #category : 'clocks' }
Time class >> microsecondClockValue [
	"Answer the microseconds since the start of 1901 in UTC."

	<primitive: 'clockUtcMicroseconds'>
	^ self primitiveFailed
]

{ #category : 'clocks' }
Time class >> millisecondClockValue [
	"Answer the milliseconds since the start of 1901 in UTC."

	^ self microsecondClockValue // 1000
]

{ #category : 'clocks' }
Time class >> totalSeconds [
	"Answer the seconds since the start of 1901 in UTC."

	^ self microsecondClockValue // 1000000
]

{ #category : 'clocks' }
Time class >> primUTCMicrosecondsClock [
	"Answer the microseconds since the start of 1901 in UTC."

	^ self microsecondClockValue
]

{ #category : 'clocks' }
Time class >> primUTCSecondsClock [
	"Answer the seconds since the start of 1901 in UTC."

	^ self totalSeconds
]

{ #category : 'clocks' }
Time class >> microsecondsSince: clockValue [
	"Answer the microseconds since microsecondClockValue answered clockValue."

	^ self microsecondClockValue - clockValue
]

{ #category : 'clocks' }
Time class >> millisecondsSince: clockValue [
	"Answer the milliseconds since millisecondClockValue answered clockValue."

	^ self millisecondClockValue - clockValue
]

{ #category : 'clocks' }
Time class >> milliseconds: later since: earlier [
	"Answer the milliseconds between two clock values."

	^ later - earlier
]

{ #category : 'clocks' }
Time class >> microsecondsToRun: aBlock [
	"Answer how many microseconds aBlock takes."

	| start |
	start := self steadyMicroseconds.
	aBlock value.
	^ self steadyMicroseconds - start
]

{ #category : 'clocks' }
Time class >> millisecondsToRun: aBlock [
	"Answer how many milliseconds aBlock takes."

	^ (self microsecondsToRun: aBlock) // 1000
]

{ #category : 'private' }
Time class >> steadyMicroseconds [

	<primitive: 'clockMicroseconds'>
	^ self primitiveFailed
]

{ #category : 'initialization' }
Time >> seconds: secondCount nanoSeconds: nanoCount [
	"Become the time that long after midnight."

	(secondCount >= 0 and: [ secondCount < SecondsInDay and: [ nanoCount >= 0 and: [ nanoCount < NanosInSecond ] ] ])
		ifFalse: [ ^ TimeError signal: 'A time of day lies between one midnight and the next' ].
	seconds := secondCount truncated.
	nanos := nanoCount + (secondCount fractionPart * NanosInSecond) truncated
]

{ #category : 'initialization' }
Time >> ticks: anArray [
	"Become the time given as days, which are ignored, seconds and nanoseconds."

	self seconds: anArray second nanoSeconds: anArray third
]

{ #category : 'parts' }
Time >> hour [
	"Answer the hour, from 0 to 23."

	^ seconds // SecondsInHour
]

{ #category : 'parts' }
Time >> hours [
	"Answer the hour, from 0 to 23."

	^ self hour
]

{ #category : 'parts' }
Time >> hour24 [
	"Answer the hour, from 0 to 23."

	^ self hour
]

{ #category : 'parts' }
Time >> hour12 [
	"Answer the hour, from 1 to 12."

	^ self hour + 11 \\ 12 + 1
]

{ #category : 'parts' }
Time >> meridianAbbreviation [
	"Answer 'AM' or 'PM'."

	^ self hour < 12 ifTrue: [ 'AM' ] ifFalse: [ 'PM' ]
]

{ #category : 'parts' }
Time >> minute [
	"Answer the minute within the hour."

	^ seconds // 60 \\ 60
]

{ #category : 'parts' }
Time >> minutes [
	"Answer the minute within the hour."

	^ self minute
]

{ #category : 'parts' }
Time >> second [
	"Answer the second within the minute."

	^ seconds \\ 60
]

{ #category : 'parts' }
Time >> seconds [
	"Answer the second within the minute."

	^ self second
]

{ #category : 'parts' }
Time >> nanoSecond [
	"Answer the nanosecond within the second."

	^ nanos
]

{ #category : 'parts' }
Time >> nanoSeconds [
	"Answer the nanosecond within the second."

	^ nanos
]

{ #category : 'parts' }
Time >> ticks [
	"Answer zero days, the seconds since midnight and the nanoseconds beyond them."

	^ { 0. seconds. nanos }
]

{ #category : 'parts' }
Time >> duration [
	"Answer zero, since a time is a point."

	^ Duration zero
]

{ #category : 'arithmetic' }
Time >> addSeconds: count [
	"Answer the time that many seconds later on the same day."

	^ self class seconds: seconds + count nanoSeconds: nanos
]

{ #category : 'arithmetic' }
Time >> addTime: amount [
	"Answer the time later on the same day by a time or duration."

	^ self addSeconds: amount asSeconds
]

{ #category : 'arithmetic' }
Time >> subtractTime: amount [
	"Answer the time earlier on the same day by a time or duration."

	^ self addSeconds: amount asSeconds negated
]

{ #category : 'arithmetic' }
Time >> to: end [
	"Answer the timespan from the receiver, today, to end."

	^ self asDateAndTime to: end
]

{ #category : 'comparing' }
Time >> < aTime [

	^ self asNanoSeconds < aTime asNanoSeconds
]

{ #category : 'comparing' }
Time >> = anObject [

	^ (anObject isKindOf: Time) and: [ self asNanoSeconds = anObject asNanoSeconds ]
]

{ #category : 'comparing' }
Time >> hash [

	^ self asNanoSeconds hash
]

{ #category : 'converting' }
Time >> asTime [

	^ self
]

{ #category : 'converting' }
Time >> asSeconds [
	"Answer the whole seconds since midnight."

	^ seconds
]

{ #category : 'converting' }
Time >> asMilliSeconds [
	"Answer the whole milliseconds since midnight."

	^ self asDuration asMilliSeconds
]

{ #category : 'converting' }
Time >> asNanoSeconds [
	"Answer the nanoseconds since midnight."

	^ seconds * NanosInSecond + nanos
]

{ #category : 'converting' }
Time >> asDuration [
	"Answer the time since midnight."

	^ Duration seconds: seconds nanoSeconds: nanos
]

{ #category : 'converting' }
Time >> asDateAndTime [
	"Answer the receiver on today's date."

	^ DateAndTime today + self
]

{ #category : 'converting' }
Time >> asDate [
	"Answer today."

	^ Date today
]

{ #category : 'converting' }
Time >> asWeek [
	"Answer this week."

	^ Week current
]

{ #category : 'converting' }
Time >> asMonth [
	"Answer this month."

	^ Month current
]

{ #category : 'converting' }
Time >> asYear [
	"Answer this year."

	^ Year current
]

{ #category : 'printing' }
Time >> printOn: aStream [

	self print24: false showSeconds: self second > 0 | (nanos > 0) on: aStream
]

{ #category : 'printing' }
Time >> storeOn: aStream [

	aStream print: self printString; nextPutAll: ' asTime'
]

{ #category : 'printing' }
Time >> print24 [
	"Answer hours, minutes and whole seconds on the 24-hour clock."
	"'3:04 pm' asTime print24 >>> '15:04:00'"

	^ String streamContents: [ :stream | (Time seconds: seconds) print24: true on: stream ]
]

{ #category : 'printing' }
Time >> printMinutes [
	"Answer hours and minutes on the 12-hour clock."

	^ String streamContents: [ :stream | self print24: false showSeconds: false on: stream ]
]

{ #category : 'printing' }
Time >> hhmm24 [
	"Answer hours and minutes on the 24-hour clock as four digits."

	^ self hour * 100 + self minute printStringPadded: 4
]

{ #category : 'printing' }
Time >> intervalString [
	"Answer the time since midnight in words."

	^ seconds seconds humanReadablePrintString
]

{ #category : 'printing' }
Time >> print24: uses24Hours on: aStream [
	"Write the receiver with its seconds, on the 24-hour or the 12-hour clock."

	self print24: uses24Hours showSeconds: true on: aStream
]

{ #category : 'printing' }
Time >> print24: uses24Hours showSeconds: showsSeconds on: aStream [
	"Write the receiver on the 24-hour or the 12-hour clock."

	aStream
		nextPutAll: (uses24Hours ifTrue: [ self hour printStringPadded: 2 ] ifFalse: [ self hour12 printString ]);
		nextPutAll: ':' , (self minute printStringPadded: 2).
	showsSeconds ifTrue: [ aStream nextPutAll: ':' , (self second printStringPadded: 2) , self decimalsString ].
	uses24Hours ifFalse: [ aStream nextPutAll: ' ' , self meridianAbbreviation asLowercase ]
]

{ #category : 'private' }
Time >> decimalsString [

	^ nanos = 0 ifTrue: [ '' ] ifFalse: [ '.' , ((nanos printStringPadded: 9) trimRight: [ :each | each = $0 ]) ]
]

{ #category : 'clocks' }
Time class >> primUTCMillisecondsClock [
	"Answer the milliseconds since the start of 1901 in UTC."

	^ self millisecondClockValue
]
