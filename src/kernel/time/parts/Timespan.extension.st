Extension { #name : 'Timespan' }

{ #category : 'parts of the start' }
Timespan >> offset [
	"Answer how far the receiver's clock is ahead of UTC."

	^ start offset
]

{ #category : 'parts of the start' }
Timespan >> year [
	"Answer the year."

	^ start year
]

{ #category : 'parts of the start' }
Timespan >> month [
	"Answer the month, from 1 to 12."

	^ start month
]

{ #category : 'parts of the start' }
Timespan >> monthIndex [
	"Answer the month, from 1 to 12."

	^ start monthIndex
]

{ #category : 'parts of the start' }
Timespan >> monthName [
	"Answer the month's English name."

	^ start monthName
]

{ #category : 'parts of the start' }
Timespan >> monthAbbreviation [
	"Answer the first three letters of the month's name."

	^ start monthAbbreviation
]

{ #category : 'parts of the start' }
Timespan >> day [
	"Answer the day of the year; dayOfMonth answers that of the month."

	^ start day
]

{ #category : 'parts of the start' }
Timespan >> dayOfMonth [
	"Answer the day, from 1 to 31."

	^ start dayOfMonth
]

{ #category : 'parts of the start' }
Timespan >> dayOfYear [
	"Answer the day, from 1 to 366."

	^ start dayOfYear
]

{ #category : 'parts of the start' }
Timespan >> dayOfWeek [
	"Answer the day, from 1 for Sunday to 7 for Saturday."

	^ start dayOfWeek
]

{ #category : 'parts of the start' }
Timespan >> dayOfWeekName [
	"Answer the weekday's English name."

	^ start dayOfWeekName
]

{ #category : 'parts of the start' }
Timespan >> firstDayOfMonth [
	"Answer the day of the year on which the month starts."

	^ start firstDayOfMonth
]

{ #category : 'parts of the start' }
Timespan >> daysInMonth [
	"Answer how many days the month has."

	^ start daysInMonth
]

{ #category : 'parts of the start' }
Timespan >> daysInYear [
	"Answer how many days the year has."

	^ start daysInYear
]

{ #category : 'parts of the start' }
Timespan >> daysLeftInYear [
	"Answer how many days of the year come after the first of the receiver."

	^ start daysLeftInYear
]

{ #category : 'parts of the start' }
Timespan >> isLeapYear [
	"Answer whether the year has 366 days."

	^ start isLeapYear
]

{ #category : 'parts of the start' }
Timespan >> julianDayNumber [
	"Answer the number of the first day, counted from 4714 BC."

	^ start julianDayNumber
]

{ #category : 'parts of the start' }
Timespan >> julianDayNumberUTC [
	"Answer the number of the day that it is in UTC at the start."

	^ start julianDayNumberUTC
]

{ #category : 'parts of the start' }
Timespan >> asDate [
	"Answer the day on which the receiver starts."

	^ start asDate
]

{ #category : 'parts of the start' }
Timespan >> asWeek [
	"Answer the week in which the receiver starts."

	^ start asWeek
]

{ #category : 'parts of the start' }
Timespan >> asMonth [
	"Answer the month in which the receiver starts."

	^ start asMonth
]

{ #category : 'parts of the start' }
Timespan >> asYear [
	"Answer the year in which the receiver starts."

	^ start asYear
]

{ #category : 'parts of the start' }
Timespan >> asTime [
	"Answer the time of day at which the receiver starts."

	^ start asTime
]

{ #category : 'parts of the start' }
Timespan >> asSeconds [
	"Answer the seconds from the start of 1901 in UTC to the receiver's start."

	^ start asSeconds
]

{ #category : 'parts of the start' }
Timespan >> asDosTimestamp [
	"Answer the start packed into 32 bits as ZIP files do."

	^ start asDosTimestamp
]
