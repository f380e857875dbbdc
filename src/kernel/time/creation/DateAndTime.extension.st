Extension { #name : 'DateAndTime' }

{ #category : 'instance creation' }
DateAndTime class >> new [
	"Answer the start of 1901 in UTC, at the local offset."

	^ self fromSeconds: 0
]

{ #category : 'instance creation' }
DateAndTime class >> now [
	"Answer the present moment, at the local offset."

	| micros |
	micros := Time microsecondClockValue.
	^ self basicNew setJdn: Epoch seconds: micros // 1000000 nano: micros \\ 1000000 * 1000 offset: self localOffset
]

{ #category : 'instance creation' }
DateAndTime class >> current [
	"Answer the present moment, at the local offset."

	^ self now
]

{ #category : 'instance creation' }
DateAndTime class >> today [
	"Answer the start of today."

	^ self now midnight
]

{ #category : 'instance creation' }
DateAndTime class >> midnight [
	"Answer the start of today."

	^ self today
]

{ #category : 'instance creation' }
DateAndTime class >> noon [
	"Answer the middle of today."

	^ self now noon
]

{ #category : 'instance creation' }
DateAndTime class >> tomorrow [
	"Answer the start of tomorrow."

	^ self today + 1 day
]

{ #category : 'instance creation' }
DateAndTime class >> yesterday [
	"Answer the start of yesterday."

	^ self today - 1 day
]

{ #category : 'instance creation' }
DateAndTime class >> epoch [
	"Answer the start of 1901 in UTC, from which asSeconds counts."

	^ self fromSeconds: 0 offset: 0
]

{ #category : 'instance creation' }
DateAndTime class >> unixEpoch [
	"Answer the start of 1970 in UTC."

	^ self year: 1970 month: 1 day: 1 offset: 0
]

{ #category : 'instance creation' }
DateAndTime class >> dosEpoch [
	"Answer the start of 1980 in UTC."

	^ self year: 1980 month: 1 day: 1 offset: 0
]

{ #category : 'instance creation' }
DateAndTime class >> fromSeconds: count [
	"Answer the moment that many seconds after the epoch, at the local offset."

	^ self fromSeconds: count offset: self localOffset
]

{ #category : 'instance creation' }
DateAndTime class >> fromSeconds: count offset: anOffset [
	"Answer the moment that many seconds after the epoch."

	^ self basicNew setJdn: Epoch seconds: count nano: 0 offset: anOffset
]

{ #category : 'instance creation' }
DateAndTime class >> fromUnixTime: count [
	"Answer the moment that many seconds after the start of 1970 in UTC, at the local offset."

	^ self fromSeconds: self unixEpoch asSeconds + count
]

{ #category : 'instance creation' }
DateAndTime class >> fromDosTimestamp: bits [
	"Answer the local moment packed into 32 bits as ZIP files do."

	^ self
		year: bits >> 25 + 1980 month: bits >> 21 & 15 day: bits >> 16 & 31
		hour: bits >> 11 & 31 minute: bits >> 5 & 63 second: bits & 31 * 2
]

{ #category : 'instance creation' }
DateAndTime class >> julianDayNumber: dayNumber [
	"Answer the start of that day in UTC, at the local offset."

	^ self julianDayNumber: dayNumber offset: self localOffset
]

{ #category : 'instance creation' }
DateAndTime class >> julianDayNumber: dayNumber offset: anOffset [
	"Answer the start of that day in UTC, read at anOffset."

	^ self basicNew setJdn: dayNumber seconds: 0 nano: 0 offset: anOffset
]

{ #category : 'instance creation' }
DateAndTime class >> date: aDate time: aTime [
	"Answer that time of day on that date, at the date's offset."

	^ aDate asDateAndTime midnight + aTime
]

{ #category : 'instance creation' }
DateAndTime class >> year: year day: dayOfYear [
	"Answer the local start of that day of the year."

	^ self year: year day: dayOfYear hour: 0 minute: 0 second: 0
]

{ #category : 'instance creation' }
DateAndTime class >> year: year day: dayOfYear hour: h minute: m second: s [
	"Answer that local time on that day of the year."

	^ self year: year day: dayOfYear hour: h minute: m second: s offset: self localOffset
]

{ #category : 'instance creation' }
DateAndTime class >> year: year day: dayOfYear hour: h minute: m second: s offset: anOffset [
	"Answer that time on that day of the year."

	^ (self year: year month: 1 day: 1 hour: h minute: m second: s offset: anOffset) + (dayOfYear - 1) days
]

{ #category : 'instance creation' }
DateAndTime class >> year: year month: month [
	"Answer the local start of that month."

	^ self year: year month: month day: 1
]

{ #category : 'instance creation' }
DateAndTime class >> year: year month: month day: day [
	"Answer the local start of that day; month is a number or a name."

	^ self year: year month: month day: day offset: self localOffset
]

{ #category : 'instance creation' }
DateAndTime class >> year: year month: month day: day offset: anOffset [
	"Answer the start of that day at anOffset."

	^ self year: year month: month day: day hour: 0 minute: 0 offset: anOffset
]

{ #category : 'instance creation' }
DateAndTime class >> year: year month: month day: day hour: h minute: m [
	"Answer that local moment."

	^ self year: year month: month day: day hour: h minute: m second: 0
]

{ #category : 'instance creation' }
DateAndTime class >> year: year month: month day: day hour: h minute: m offset: anOffset [
	"Answer that moment at anOffset."

	^ self year: year month: month day: day hour: h minute: m second: 0 offset: anOffset
]

{ #category : 'instance creation' }
DateAndTime class >> year: year month: month day: day hour: h minute: m second: s [
	"Answer that local moment."

	^ self year: year month: month day: day hour: h minute: m second: s offset: self localOffset
]

{ #category : 'instance creation' }
DateAndTime class >> year: year month: month day: day hour: h minute: m second: s offset: anOffset [
	"Answer that moment at anOffset."
	"(DateAndTime year: 2030 month: 5 day: 6 hour: 7 minute: 8 second: 9 offset: 2 hours) printString >>> '2030-05-06T07:08:09+02:00'"

	^ self year: year month: month day: day hour: h minute: m second: s nanoSecond: 0 offset: anOffset
]

{ #category : 'instance creation' }
DateAndTime class >> year: year month: month day: day hour: h minute: m second: s nanoSecond: n offset: anOffset [
	"Answer that moment at anOffset."

	^ self basicNew
		setJdn: (JulianDayConverter dayNumberOfYear: year month: month day: day)
		seconds: h * 60 + m * 60 + s - anOffset asDuration asSeconds
		nano: n
		offset: anOffset
]

{ #category : 'reading' }
DateAndTime class >> fromString: aString [
	"Answer the moment written in ISO 8601, at the local offset unless it has one."

	^ self readFrom: aString readStream
]

{ #category : 'reading' }
DateAndTime class >> readFrom: aStream [
	"Read a moment written in ISO 8601, at the local offset unless it has one."

	^ self readFrom: aStream defaultOffset: self localOffset
]

{ #category : 'reading' }
DateAndTime class >> readFrom: aStream defaultOffset: anOffset [
	"Read a moment written in ISO 8601, at anOffset unless it has one."

	^ (TimeScanner on: aStream) nextMomentAt: anOffset partial: false
]

{ #category : 'reading' }
DateAndTime class >> fuzzyReadFrom: aStream [
	"Read a moment written in ISO 8601 that may stop after the year or month, in UTC unless it has an offset."

	^ (TimeScanner on: aStream) nextMomentAt: Duration zero partial: true
]

{ #category : 'reading' }
DateAndTime class >> readTimezoneOffsetFrom: aStream [
	"Read an offset such as Z, +05:30 or -0800, or answer the local one."

	^ self readTimezoneOffsetFrom: aStream default: self localOffset
]

{ #category : 'reading' }
DateAndTime class >> readTimezoneOffsetFrom: aStream default: anOffset [
	"Read an offset such as Z, +05:30 or -0800, or answer anOffset."

	^ (TimeScanner on: aStream) nextOffsetOr: anOffset
]

{ #category : 'reading' }
DateAndTime class >> readSeparateDateAndTimeFrom: aStream [
	"Read a local date and time with a space between them."

	^ self readFrom: aStream
]
