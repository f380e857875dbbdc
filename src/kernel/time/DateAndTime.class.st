"
I am a moment, exact to the nanosecond, with the offset from UTC at which I am read. My variables count in UTC; two of me are equal if they are the same moment, whatever their offsets.
"
Class {
	#name : 'DateAndTime',
	#superclass : 'Magnitude',
	#instVars : [ 'seconds', 'offset', 'julianDayNumber', 'nanos' ],
	#classVars : [ 'LocalZone' ],
	#pools : [ 'ChronologyConstants' ],
	#package : 'Kernel'
}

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

{ #category : 'time zones' }
DateAndTime class >> localTimeZone [
	"Answer the zone that new moments are read in: the machine's, unless one was set."

	^ LocalZone ifNil: [ LocalZone := LocalTimeZone new ]
]

{ #category : 'time zones' }
DateAndTime class >> localTimeZone: aTimeZone [
	"Read new moments in aTimeZone from now on."

	LocalZone := aTimeZone
]

{ #category : 'time zones' }
DateAndTime class >> localOffset [
	"Answer how far local time is ahead of UTC."

	^ self localTimeZone offset
]

{ #category : 'clocks' }
DateAndTime class >> clockPrecision [
	"Answer the smallest step between two moments."

	^ 1 nanoSecond
]

{ #category : 'clocks' }
DateAndTime class >> millisecondClockValue [
	"Answer the milliseconds since the epoch."

	^ Time millisecondClockValue
]

{ #category : 'clocks' }
DateAndTime class >> totalSeconds [
	"Answer the seconds since the epoch."

	^ Time totalSeconds
]

{ #category : 'arithmetic' }
DateAndTime >> + aDuration [
	"Answer the moment that much later."

	^ self shiftedBy: aDuration asDuration readAt: offset
]

{ #category : 'arithmetic' }
DateAndTime >> - operand [
	"Answer the duration since another moment, or the moment a duration earlier."
	"'2030-01-02T00:00Z' asDateAndTime - '2030-01-01T12:00Z' asDateAndTime >>> 12 hours"

	| other |
	(operand respondsTo: #asDateAndTime) ifFalse: [ ^ self + operand negated ].
	other := operand asDateAndTime.
	^ Duration seconds: self asSeconds - other asSeconds nanoSeconds: nanos - other nanoSecond
]

{ #category : 'arithmetic' }
DateAndTime >> midnight [
	"Answer the start of the receiver's day."

	^ self - self asDuration
]

{ #category : 'arithmetic' }
DateAndTime >> noon [
	"Answer the middle of the receiver's day."

	^ self midnight + 12 hours
]

{ #category : 'arithmetic' }
DateAndTime >> truncated [
	"Answer the receiver without its fraction of a second."

	^ self - nanos nanoSeconds
]

{ #category : 'arithmetic' }
DateAndTime >> rounded [
	"Answer the nearest whole second."

	^ (self + 500 milliSeconds) truncated
]

{ #category : 'comparing' }
DateAndTime >> < aMoment [

	| other |
	other := aMoment asDateAndTime.
	^ self asSeconds = other asSeconds ifTrue: [ nanos < other nanoSecond ] ifFalse: [ self asSeconds < other asSeconds ]
]

{ #category : 'comparing' }
DateAndTime >> = anObject [

	^ (anObject isKindOf: DateAndTime) and: [ self hasEqualTicks: anObject ]
]

{ #category : 'comparing' }
DateAndTime >> hasEqualTicks: aMoment [
	"Answer whether the two are the same moment."

	^ self asSeconds = aMoment asSeconds and: [ nanos = aMoment nanoSecond ]
]

{ #category : 'comparing' }
DateAndTime >> hash [

	^ (self asSeconds hash + nanos) hashMultiply
]

{ #category : 'offsets' }
DateAndTime >> offset [
	"Answer how far the receiver's clock is ahead of UTC."

	^ offset
]

{ #category : 'offsets' }
DateAndTime >> offset: anOffset [
	"Answer the same moment, read at anOffset."

	^ self shiftedBy: Duration zero readAt: anOffset
]

{ #category : 'offsets' }
DateAndTime >> translateTo: anOffset [
	"Answer the moment at which a clock at anOffset reads what the receiver's does."

	^ self shiftedBy: offset - anOffset asDuration readAt: anOffset
]

{ #category : 'offsets' }
DateAndTime >> translateToUTC [
	"Answer the moment at which a clock in UTC reads what the receiver's does."

	^ self translateTo: 0
]

{ #category : 'offsets' }
DateAndTime >> withoutOffset [
	"Answer the moment at which a clock in UTC reads what the receiver's does."

	^ self translateToUTC
]

{ #category : 'offsets' }
DateAndTime >> asUTC [
	"Answer the same moment, read in UTC."

	^ self offset: 0
]

{ #category : 'offsets' }
DateAndTime >> asLocal [
	"Answer the same moment, read at the local offset."

	^ self offset: self class localOffset
]

{ #category : 'offsets' }
DateAndTime >> timeZone [
	"Answer a time zone with the receiver's offset."

	^ TimeZone offset: offset
]

{ #category : 'offsets' }
DateAndTime >> timeZoneName [
	"Answer the name of a time zone with the receiver's offset."

	^ self timeZone name
]

{ #category : 'offsets' }
DateAndTime >> timeZoneAbbreviation [
	"Answer the short name of a time zone with the receiver's offset."

	^ self timeZone abbreviation
]

{ #category : 'date parts' }
DateAndTime >> julianDayNumber [
	"Answer the number of the receiver's day, counted from 4714 BC."

	^ julianDayNumber + (self localSeconds // SecondsInDay)
]

{ #category : 'date parts' }
DateAndTime >> julianDayNumberUTC [
	"Answer the number of the day that it is in UTC at this moment."

	^ julianDayNumber
]

{ #category : 'date parts' }
DateAndTime >> dayMonthYearDo: aBlock [
	"Answer the value of aBlock for the day of the month, the month and the year."

	^ JulianDayConverter dayNumber: self julianDayNumber do: aBlock
]

{ #category : 'date parts' }
DateAndTime >> year [
	"Answer the year."

	^ self dayMonthYearDo: [ :day :month :year | year ]
]

{ #category : 'date parts' }
DateAndTime >> month [
	"Answer the month, from 1 to 12."

	^ self monthIndex
]

{ #category : 'date parts' }
DateAndTime >> monthIndex [
	"Answer the month, from 1 to 12."

	^ self dayMonthYearDo: [ :day :month :year | month ]
]

{ #category : 'date parts' }
DateAndTime >> monthName [
	"Answer the month's English name."

	^ MonthNames at: self monthIndex
]

{ #category : 'date parts' }
DateAndTime >> monthAbbreviation [
	"Answer the first three letters of the month's name."

	^ self monthName asString first: 3
]

{ #category : 'date parts' }
DateAndTime >> dayOfMonth [
	"Answer the day, from 1 to 31."

	^ self dayMonthYearDo: [ :day :month :year | day ]
]

{ #category : 'date parts' }
DateAndTime >> dayOfYear [
	"Answer the day, from 1 to 366."

	^ self julianDayNumber + 1 - (JulianDayConverter dayNumberOfYear: self year month: 1 day: 1)
]

{ #category : 'date parts' }
DateAndTime >> day [
	"Answer the day of the year; dayOfMonth answers that of the month."

	^ self dayOfYear
]

{ #category : 'date parts' }
DateAndTime >> dayOfWeek [
	"Answer the day, from 1 for Sunday to 7 for Saturday."

	^ self julianDayNumber + 1 \\ 7 + 1
]

{ #category : 'date parts' }
DateAndTime >> dayOfWeekName [
	"Answer the weekday's English name."

	^ DayNames at: self dayOfWeek
]

{ #category : 'date parts' }
DateAndTime >> dayOfWeekAbbreviation [
	"Answer the first three letters of the weekday's name."

	^ self dayOfWeekName asString first: 3
]

{ #category : 'date parts' }
DateAndTime >> firstDayOfMonth [
	"Answer the day of the year on which the receiver's month starts."

	^ self dayOfYear - self dayOfMonth + 1
]

{ #category : 'date parts' }
DateAndTime >> daysInMonth [
	"Answer how many days the receiver's month has."

	^ Month daysInMonth: self monthIndex forYear: self year
]

{ #category : 'date parts' }
DateAndTime >> daysInYear [
	"Answer how many days the receiver's year has."

	^ Year daysInYear: self year
]

{ #category : 'date parts' }
DateAndTime >> daysLeftInYear [
	"Answer how many days of the year come after the receiver's."

	^ self daysInYear - self dayOfYear
]

{ #category : 'date parts' }
DateAndTime >> isLeapYear [
	"Answer whether the receiver's year has 366 days."

	^ Year isLeapYear: self year
]

{ #category : 'time parts' }
DateAndTime >> hour [
	"Answer the hour, from 0 to 23."

	^ self asTime hour
]

{ #category : 'time parts' }
DateAndTime >> hours [
	"Answer the hour, from 0 to 23."

	^ self asTime hour
]

{ #category : 'time parts' }
DateAndTime >> hour24 [
	"Answer the hour, from 0 to 23."

	^ self asTime hour
]

{ #category : 'time parts' }
DateAndTime >> hour12 [
	"Answer the hour, from 1 to 12."

	^ self asTime hour12
]

{ #category : 'time parts' }
DateAndTime >> meridianAbbreviation [
	"Answer 'AM' or 'PM'."

	^ self asTime meridianAbbreviation
]

{ #category : 'time parts' }
DateAndTime >> minute [
	"Answer the minute within the hour."

	^ self asTime minute
]

{ #category : 'time parts' }
DateAndTime >> minutes [
	"Answer the minute within the hour."

	^ self asTime minute
]

{ #category : 'time parts' }
DateAndTime >> second [
	"Answer the second within the minute."

	^ self asTime second
]

{ #category : 'time parts' }
DateAndTime >> seconds [
	"Answer the second within the minute."

	^ self asTime second
]

{ #category : 'time parts' }
DateAndTime >> nanoSecond [
	"Answer the nanosecond within the second."

	^ nanos
]

{ #category : 'time parts' }
DateAndTime >> secondsSinceMidnightLocalTime [
	"Answer the whole seconds since the receiver's day began."

	^ self localSeconds \\ SecondsInDay
]

{ #category : 'time parts' }
DateAndTime >> secondsSinceMidnightUTC [
	"Answer the whole seconds since the day began in UTC."

	^ seconds
]

{ #category : 'time parts' }
DateAndTime >> localSeconds [
	"Answer the seconds since midnight in UTC, plus the offset."

	^ seconds + offset asSeconds
]

{ #category : 'time parts' }
DateAndTime >> ticks [
	"Answer the day number, seconds and nanoseconds in UTC."

	^ { julianDayNumber. seconds. nanos }
]

{ #category : 'time parts' }
DateAndTime >> duration [
	"Answer zero, since a moment is a point."

	^ Duration zero
]

{ #category : 'converting' }
DateAndTime >> asDateAndTime [

	^ self
]

{ #category : 'converting' }
DateAndTime >> asDate [
	"Answer the receiver's day."

	^ Date starting: self
]

{ #category : 'converting' }
DateAndTime >> asWeek [
	"Answer the receiver's week."

	^ Week starting: self
]

{ #category : 'converting' }
DateAndTime >> asMonth [
	"Answer the receiver's month."

	^ Month starting: self
]

{ #category : 'converting' }
DateAndTime >> asYear [
	"Answer the receiver's year."

	^ Year starting: self
]

{ #category : 'converting' }
DateAndTime >> asTime [
	"Answer the receiver's time of day."

	^ Time seconds: self secondsSinceMidnightLocalTime nanoSeconds: nanos
]

{ #category : 'converting' }
DateAndTime >> asTimeUTC [
	"Answer the time of day in UTC at this moment."

	^ self asUTC asTime
]

{ #category : 'converting' }
DateAndTime >> asDuration [
	"Answer the time since the receiver's day began."

	^ self asTime asDuration
]

{ #category : 'converting' }
DateAndTime >> asNanoSeconds [
	"Answer the nanoseconds since the receiver's day began."

	^ self asTime asNanoSeconds
]

{ #category : 'converting' }
DateAndTime >> asSeconds [
	"Answer the whole seconds since the start of 1901 in UTC."

	^ julianDayNumber - Epoch * SecondsInDay + seconds
]

{ #category : 'converting' }
DateAndTime >> asUnixTime [
	"Answer the whole seconds since the start of 1970 in UTC."
	"'1970-01-01T00:01Z' asDateAndTime asUnixTime >>> 60"

	^ self asSeconds - self class unixEpoch asSeconds
]

{ #category : 'converting' }
DateAndTime >> asDosTimestamp [
	"Answer the local reading packed into 32 bits as ZIP files do."

	| local |
	local := self asLocal.
	^ local year - 1980 * 16 + local month * 32 + local dayOfMonth * 32 + local hour * 64 + local minute * 32 + (local second // 2)
]

{ #category : 'timespans' }
DateAndTime >> to: end [
	"Answer the timespan from the receiver up to end."

	^ Timespan starting: self ending: end
]

{ #category : 'timespans' }
DateAndTime >> to: end by: step [
	"Answer the schedule of moments from the receiver up to end, step apart."

	^ (Schedule starting: self ending: end) schedule: { step asDuration }; yourself
]

{ #category : 'timespans' }
DateAndTime >> to: end by: step do: aBlock [
	"Evaluate aBlock with the moments from the receiver up to end, step apart, and answer their schedule."

	^ (self to: end by: step) scheduleDo: aBlock; yourself
]

{ #category : 'timespans' }
DateAndTime >> middleOf: aDuration [
	"Answer the timespan of that length that has the receiver as its middle."

	^ Timespan starting: self - (aDuration asDuration / 2) duration: aDuration asDuration
]

{ #category : 'printing' }
DateAndTime >> printOn: aStream [

	self printOn: aStream withLeadingSpace: false
]

{ #category : 'printing' }
DateAndTime >> printOn: aStream withLeadingSpace: leavesRoomForSign [
	"Write the receiver in ISO 8601."

	self printYMDOn: aStream withLeadingSpace: leavesRoomForSign.
	aStream nextPut: $T.
	self asTime print24: true on: aStream.
	aStream
		nextPut: (offset negative ifTrue: [ $- ] ifFalse: [ $+ ]);
		nextPutAll: (offset hours abs printStringPadded: 2) , ':' , (offset minutes abs printStringPadded: 2).
	offset seconds = 0 ifFalse: [ aStream nextPut: $:; print: offset seconds abs ]
]

{ #category : 'printing' }
DateAndTime >> storeOn: aStream [

	aStream print: self printString; nextPutAll: ' asDateAndTime'
]

{ #category : 'printing' }
DateAndTime >> printYMDOn: aStream [
	"Write the date as 2030-05-06."

	self printYMDOn: aStream withLeadingSpace: false
]

{ #category : 'printing' }
DateAndTime >> printYMDOn: aStream withLeadingSpace: leavesRoomForSign [
	"Write the date as 2030-05-06, after a space or a minus sign if there is to be room for one."

	self dayMonthYearDo: [ :day :month :year |
		year < 0 ifTrue: [ aStream nextPut: $- ] ifFalse: [ leavesRoomForSign ifTrue: [ aStream space ] ].
		aStream nextPutAll: (year abs printStringPadded: 4) , '-' , (month printStringPadded: 2) , '-' , (day printStringPadded: 2) ]
]

{ #category : 'printing' }
DateAndTime >> printHMSOn: aStream [
	"Write the time as 07:08:09."

	aStream nextPutAll: self asTime print24
]

{ #category : 'printing' }
DateAndTime >> printHMSOn: aStream separatedBy: aCharacter [
	"Write hours, minutes and seconds with aCharacter between them."

	aStream nextPutAll: (self asTime print24 copyReplaceAll: ':' with: aCharacter asString)
]

{ #category : 'printing' }
DateAndTime >> printHMSWithDashesOn: aStream [
	"Write the time as 07-08-09."

	self printHMSOn: aStream separatedBy: $-
]

{ #category : 'printing' }
DateAndTime >> printSeparateDateAndTimeOn: aStream [
	"Write the date, a space and the time, without the offset."

	self printYMDOn: aStream.
	aStream space.
	self printHMSOn: aStream
]

{ #category : 'private' }
DateAndTime >> ticks: anArray offset: anOffset [

	self setJdn: anArray first seconds: anArray second nano: anArray third offset: anOffset
]

{ #category : 'private' }
DateAndTime >> setJdn: dayNumber seconds: secondCount nano: nanoCount offset: anOffset [

	| allNanos allSeconds |
	allNanos := (secondCount fractionPart * NanosInSecond + nanoCount) rounded.
	allSeconds := secondCount truncated + (allNanos // NanosInSecond).
	nanos := allNanos \\ NanosInSecond.
	seconds := allSeconds \\ SecondsInDay.
	julianDayNumber := dayNumber + (allSeconds // SecondsInDay).
	offset := anOffset asDuration
]

{ #category : 'private' }
DateAndTime >> shiftedBy: aDuration readAt: anOffset [

	^ self class basicNew
		setJdn: julianDayNumber
		seconds: seconds + aDuration asSeconds
		nano: nanos + aDuration nanoSeconds
		offset: anOffset
]
