"
I am a day of the Gregorian calendar, from one midnight to the next at some offset from UTC. Use equals: to compare days whatever their offsets.
"
Class {
	#name : 'Date',
	#superclass : 'Timespan',
	#pools : [ 'ChronologyConstants' ],
	#package : 'Kernel'
}

{ #category : 'instance creation' }
Date class >> today [
	"Answer the local date."

	^ self current
]

{ #category : 'instance creation' }
Date class >> tomorrow [
	"Answer the day after today."

	^ self today next
]

{ #category : 'instance creation' }
Date class >> yesterday [
	"Answer the day before today."

	^ self today previous
]

{ #category : 'instance creation' }
Date class >> starting: aMoment [
	"Answer the day that contains aMoment."

	^ self starting: aMoment asDateAndTime midnight duration: 1 day
]

{ #category : 'instance creation' }
Date class >> year: year month: month day: day [
	"Answer that local date; month is a number or a name."
	"(Date year: 2030 month: 5 day: 6) printString >>> '6 May 2030'"

	^ self starting: (DateAndTime year: year month: month day: day)
]

{ #category : 'instance creation' }
Date class >> newDay: day month: month year: year [
	"Answer that local date; month is a number or a name."

	^ self year: year month: month day: day
]

{ #category : 'instance creation' }
Date class >> year: year day: dayOfYear [
	"Answer that day of the year."

	^ self starting: (DateAndTime year: year day: dayOfYear)
]

{ #category : 'instance creation' }
Date class >> newDay: dayOfYear year: year [
	"Answer that day of the year."

	^ self year: year day: dayOfYear
]

{ #category : 'instance creation' }
Date class >> year: year week: week day: day [
	"Answer a day of an ISO week, from 1 for Monday to 7 for Sunday."

	^ (Week year: year week: week) asDate addDays: day - 1
]

{ #category : 'instance creation' }
Date class >> week: week day: day [
	"Answer a day of an ISO week of this year, from 1 for Monday to 7 for Sunday."

	^ self year: Year currentYearNumber week: week day: day
]

{ #category : 'instance creation' }
Date class >> julianDayNumber: dayNumber [
	"Answer the local date with that Julian day number."

	^ self julianDayNumber: dayNumber offset: DateAndTime localOffset
]

{ #category : 'instance creation' }
Date class >> julianDayNumber: dayNumber offset: anOffset [
	"Answer the date with that Julian day number, at anOffset."

	^ self starting: ((DateAndTime julianDayNumber: dayNumber offset: 0) translateTo: anOffset)
]

{ #category : 'instance creation' }
Date class >> fromDays: count [
	"Answer the date that many days after 1 January 1901."

	^ self julianDayNumber: Epoch + count
]

{ #category : 'instance creation' }
Date class >> fromSeconds: count [
	"Answer the local date that many seconds after the start of 1901 in UTC."

	^ self starting: (DateAndTime fromSeconds: count)
]

{ #category : 'instance creation' }
Date class >> fromString: aString [
	"Answer the date written as 2030-05-06, 6 May 2030, May 6, 2030 or 5/6/30."

	^ self readFrom: aString readStream
]

{ #category : 'instance creation' }
Date class >> readFrom: aStream [
	"Read a date written as 2030-05-06, 6 May 2030, May 6, 2030 or 5/6/30."

	^ self starting: (TimeScanner on: aStream) nextDate
]

{ #category : 'instance creation' }
Date class >> readFrom: stringOrStream pattern: pattern [
	"Read a date that follows a pattern of d, m and y, as DateParser describes."
	"(Date readFrom: '06.05.2030' pattern: 'dd.mm.yyyy') monthName >>> #May"

	^ self starting: (DateParser readingFrom: stringOrStream pattern: pattern) parse
]

{ #category : 'calendar' }
Date class >> dayNames [
	"Answer the names of the weekdays, from Sunday."

	^ DayNames
]

{ #category : 'calendar' }
Date class >> monthNames [
	"Answer the names of the months."

	^ MonthNames
]

{ #category : 'calendar' }
Date class >> nameOfDay: index [
	"Answer the name of a weekday, from 1 for Sunday."

	^ Week nameOfDay: index
]

{ #category : 'calendar' }
Date class >> dayOfWeek: name [
	"Answer the number of a weekday, from 1 for Sunday."

	^ Week indexOfDay: name
]

{ #category : 'calendar' }
Date class >> nameOfMonth: index [
	"Answer the name of a month."

	^ Month nameOfMonth: index
]

{ #category : 'calendar' }
Date class >> indexOfMonth: name [
	"Answer the number of the month whose name starts so."

	^ Month indexOfMonth: name
]

{ #category : 'calendar' }
Date class >> daysInMonth [
	"Answer the lengths of the months in a year of 365 days."

	^ DaysInMonth
]

{ #category : 'calendar' }
Date class >> daysInMonth: month forYear: year [
	"Answer how many days that month has in that year."

	^ Month daysInMonth: month forYear: year
]

{ #category : 'calendar' }
Date class >> daysInYear: year [
	"Answer how many days that year has."

	^ Year daysInYear: year
]

{ #category : 'calendar' }
Date class >> firstWeekdayOfMonth: month year: year [
	"Answer the weekday on which that month starts, from 1 for Sunday."

	^ (Month year: year month: month) dayOfWeek
]

{ #category : 'calendar' }
Date class >> asMonth: month inYear: year [
	"Answer that month of that year."

	^ Month year: year month: month
]

{ #category : 'accessing' }
Date >> month [
	"Answer the receiver's month as a timespan; monthIndex answers its number."

	^ self asMonth
]

{ #category : 'accessing' }
Date >> weekday [
	"Answer the weekday's English name."

	^ self dayOfWeekName
]

{ #category : 'accessing' }
Date >> weekdayIndex [
	"Answer the day, from 1 for Sunday to 7 for Saturday."

	^ self dayOfWeek
]

{ #category : 'accessing' }
Date >> dayMonthYearDo: aBlock [
	"Answer the value of aBlock for the day of the month, the month and the year."

	^ start dayMonthYearDo: aBlock
]

{ #category : 'accessing' }
Date >> asDate [

	^ self
]

{ #category : 'arithmetic' }
Date >> addDays: count [
	"Answer the date that many days later."

	^ self class starting: start + count days
]

{ #category : 'arithmetic' }
Date >> subtractDays: count [
	"Answer the date that many days earlier."

	^ self addDays: count negated
]

{ #category : 'arithmetic' }
Date >> subtractDate: aDate [
	"Answer how many days the receiver comes after aDate."
	"('2024-03-01' asDate subtractDate: '2024-02-01' asDate) >>> 29"

	^ self julianDayNumber - aDate asDate julianDayNumber
]

{ #category : 'arithmetic' }
Date >> addMonths: count [
	"Answer the same day that many months later, or the last of that month if it is shorter."
	"('2023-01-31' asDate addMonths: 1) yyyymmdd >>> '2023-02-28'"

	| months month |
	months := self year * 12 + self monthIndex - 1 + count.
	month := DateAndTime year: months // 12 month: months \\ 12 + 1 day: 1 offset: self offset.
	^ (self class starting: month) addDays: (self dayOfMonth min: month daysInMonth) - 1
]

{ #category : 'arithmetic' }
Date >> onNextMonth [
	"Answer the same day a month later."

	^ self addMonths: 1
]

{ #category : 'arithmetic' }
Date >> onPreviousMonth [
	"Answer the same day a month earlier."

	^ self addMonths: -1
]

{ #category : 'arithmetic' }
Date >> previous: dayName [
	"Answer the last date before the receiver that falls on that weekday."

	^ self subtractDays: self dayOfWeek - (Week indexOfDay: dayName) - 1 \\ 7 + 1
]

{ #category : 'comparing' }
Date >> equals: aDate [
	"Answer whether the two are the same day of the calendar, whatever their offsets."

	^ (self subtractDate: aDate) = 0
]

{ #category : 'comparing' }
Date >> isBefore: aDate [
	"Answer whether the receiver is an earlier day of the calendar."

	^ (self subtractDate: aDate) < 0
]

{ #category : 'comparing' }
Date >> isAfter: aDate [
	"Answer whether the receiver is a later day of the calendar."

	^ (self subtractDate: aDate) > 0
]

{ #category : 'comparing' }
Date >> isOnOrBefore: aDate [
	"Answer whether the receiver is the same or an earlier day of the calendar."

	^ (self isAfter: aDate) not
]

{ #category : 'comparing' }
Date >> isOnOrAfter: aDate [
	"Answer whether the receiver is the same or a later day of the calendar."

	^ (self isBefore: aDate) not
]

{ #category : 'printing' }
Date >> printOn: aStream [

	self printOn: aStream format: { 1. 2. 3. Character space. 3. 1 }
]

{ #category : 'printing' }
Date >> storeOn: aStream [

	aStream print: self printString; nextPutAll: ' asDate'
]

{ #category : 'printing' }
Date >> yyyymmdd [
	"Answer the date as 2030-05-06."

	^ String streamContents: [ :stream | start printYMDOn: stream ]
]

{ #category : 'printing' }
Date >> ddmmyyyy [
	"Answer the date as 6/5/2030."

	^ self printFormat: #(1 2 3 $/ 1 1)
]

{ #category : 'printing' }
Date >> mmddyyyy [
	"Answer the date as 5/6/2030."

	^ self printFormat: #(2 1 3 $/ 1 1)
]

{ #category : 'printing' }
Date >> printFormat: format [
	"Answer the date in a format that printOn:format: describes."
	"('2030-05-06' asDate printFormat: #(1 2 3 $. 1 2 2)) >>> '06.05.30'"

	^ String streamContents: [ :stream | self printOn: stream format: format ]
]

{ #category : 'printing' }
Date >> printOn: aStream format: format [
	"Write the date as an array says: the order of day (1), month (2) and year (3); a separator or 0; the month as number (1), abbreviation (2) or name (3); the year whole (1) or in two digits (2); and optionally 2 to pad with zeros."

	| width parts |
	width := format at: 7 ifAbsent: [ 1 ].
	parts := {
		self dayOfMonth printStringPadded: width.
		{ self monthIndex printStringPadded: width. self monthAbbreviation. self monthName } at: format fifth ifAbsent: [ '' ].
		format sixth = 1 ifTrue: [ self year printString ] ifFalse: [ self year \\ 100 printStringPadded: 2 ] }.
	(format first: 3)
		do: [ :which | aStream nextPutAll: (parts at: which) ]
		separatedBy: [ format fourth = 0 ifFalse: [ aStream nextPut: format fourth asCharacter ] ]
]
