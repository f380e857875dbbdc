"
I am a month of some year.
"
Class {
	#name : 'Month',
	#superclass : 'Timespan',
	#pools : [ 'ChronologyConstants' ],
	#package : 'Kernel'
}

{ #category : 'instance creation' }
Month class >> starting: aMoment duration: ignored [
	"Answer the month that contains aMoment."

	| moment |
	moment := aMoment asDateAndTime.
	^ super starting: moment midnight - (moment dayOfMonth - 1) days duration: moment daysInMonth days
]

{ #category : 'instance creation' }
Month class >> year: year month: nameOrIndex [
	"Answer that month of that year."
	"(Month year: 2024 month: 2) daysInMonth >>> 29"

	^ self starting: (DateAndTime year: year month: nameOrIndex)
]

{ #category : 'instance creation' }
Month class >> month: nameOrIndex year: year [
	"Answer that month of that year."

	^ self year: year month: nameOrIndex
]

{ #category : 'instance creation' }
Month class >> month: nameOrIndex [
	"Answer that month of this year."

	^ self year: Year currentYearNumber month: nameOrIndex
]

{ #category : 'instance creation' }
Month class >> readFrom: aStream [
	"Read a month's name or number and a year."

	^ (TimeScanner on: aStream) nextMonth
]

{ #category : 'calendar' }
Month class >> nameOfMonth: index [
	"Answer the name of a month."

	^ MonthNames at: index
]

{ #category : 'calendar' }
Month class >> indexOfMonth: name [
	"Answer the number of the month whose name starts so, in either case."
	"(Month indexOfMonth: 'oct') >>> 10"

	MonthNames withIndexDo: [ :each :index | (each asLowercase beginsWith: name asLowercase) ifTrue: [ ^ index ] ].
	^ DateError signal: name printString , ' is not the name of a month'
]

{ #category : 'calendar' }
Month class >> daysInMonth: nameOrIndex forYear: year [
	"Answer how many days that month has in that year."

	| index |
	index := self indexFrom: nameOrIndex.
	^ (index = 2 and: [ Year isLeapYear: year ]) ifTrue: [ 29 ] ifFalse: [ DaysInMonth at: index ]
]

{ #category : 'private' }
Month class >> indexFrom: nameOrIndex [

	^ nameOrIndex isString ifTrue: [ self indexOfMonth: nameOrIndex ] ifFalse: [ nameOrIndex ]
]

{ #category : 'accessing' }
Month >> index [
	"Answer the month's number, from 1 to 12."

	^ self monthIndex
]

{ #category : 'accessing' }
Month >> name [
	"Answer the month's English name."

	^ self monthName
]

{ #category : 'accessing' }
Month >> asMonth [

	^ self
]

{ #category : 'arithmetic' }
Month >> previous [

	^ self class starting: start - 1 day
]

{ #category : 'printing' }
Month >> printOn: aStream [

	aStream nextPutAll: self monthName; space; print: self year
]

{ #category : 'months of this year' }
Month class >> january [

	^ self month: 1
]

{ #category : 'months of this year' }
Month class >> february [

	^ self month: 2
]

{ #category : 'months of this year' }
Month class >> march [

	^ self month: 3
]

{ #category : 'months of this year' }
Month class >> april [

	^ self month: 4
]

{ #category : 'months of this year' }
Month class >> may [

	^ self month: 5
]

{ #category : 'months of this year' }
Month class >> june [

	^ self month: 6
]

{ #category : 'months of this year' }
Month class >> july [

	^ self month: 7
]

{ #category : 'months of this year' }
Month class >> august [

	^ self month: 8
]

{ #category : 'months of this year' }
Month class >> september [

	^ self month: 9
]

{ #category : 'months of this year' }
Month class >> october [

	^ self month: 10
]

{ #category : 'months of this year' }
Month class >> november [

	^ self month: 11
]

{ #category : 'months of this year' }
Month class >> december [

	^ self month: 12
]
