Extension { #name : 'DateAndTime' }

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
