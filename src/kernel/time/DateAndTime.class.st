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

{ #category : 'printing' }
DateAndTime >> asEmailString [
	"Answer the moment as the header of a mail writes it."
	"'2030-05-06T07:08:09+02:00' asDateAndTime asEmailString >>> 'Mon, 6 May 2030 07:08:09 +0200'"

	| date |
	date := self asDate printFormat: { 1. 2. 3. Character space. 2. 1 }.
	^ ' ' join: { self dayOfWeekAbbreviation , ','. date. self asTime print24. offset asEmailTimeOffsetString }
]
