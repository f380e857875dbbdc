"
I am a year of the Gregorian calendar.
"
Class {
	#name : 'Year',
	#superclass : 'Timespan',
	#package : 'Kernel'
}

{ #category : 'instance creation' }
Year class >> starting: aMoment duration: ignored [
	"Answer the year that contains aMoment."

	| moment |
	moment := aMoment asDateAndTime.
	^ super starting: moment midnight - (moment dayOfYear - 1) days duration: moment daysInYear days
]

{ #category : 'instance creation' }
Year class >> year: number [
	"Answer the year with that number."

	^ self starting: (DateAndTime year: number month: 1)
]

{ #category : 'instance creation' }
Year class >> currentYear [
	"Answer this year."

	^ self current
]

{ #category : 'calendar' }
Year class >> currentYearNumber [
	"Answer this year's number."

	^ DateAndTime now year
]

{ #category : 'calendar' }
Year class >> isLeapYear: number [
	"Answer whether that year has 366 days."
	"(Year isLeapYear: 1900) >>> false"

	^ number \\ (number \\ 100 = 0 ifTrue: [ 400 ] ifFalse: [ 4 ]) = 0
]

{ #category : 'calendar' }
Year class >> daysInYear: number [
	"Answer how many days that year has."

	^ (self isLeapYear: number) ifTrue: [ 366 ] ifFalse: [ 365 ]
]

{ #category : 'accessing' }
Year >> daysInMonth: nameOrIndex [
	"Answer how many days that month has in this year."

	^ Month daysInMonth: nameOrIndex forYear: self year
]

{ #category : 'accessing' }
Year >> firstThursday [
	"Answer the date that fixes the first ISO week."

	^ self asDate addDays: 5 - self dayOfWeek \\ 7
]

{ #category : 'accessing' }
Year >> asYear [

	^ self
]

{ #category : 'arithmetic' }
Year >> previous [

	^ self class starting: start - 1 day
]

{ #category : 'printing' }
Year >> printOn: aStream [

	aStream nextPutAll: 'a Year (' , self year printString , ')'
]
