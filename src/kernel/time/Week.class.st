"
I am seven days that begin on Week startDay, or an ISO week, which begins on Monday.
"
Class {
	#name : 'Week',
	#superclass : 'Timespan',
	#classVars : [ 'StartDay' ],
	#pools : [ 'ChronologyConstants' ],
	#package : 'Kernel'
}

{ #category : 'instance creation' }
Week class >> starting: aMoment duration: ignored [
	"Answer the week that contains aMoment."

	| midnight |
	midnight := aMoment asDateAndTime midnight.
	^ super starting: midnight - (midnight dayOfWeek - (self indexOfDay: self startDay) \\ 7) days duration: 1 week
]

{ #category : 'instance creation' }
Week class >> year: year week: number [
	"Answer that week of the ISO calendar, whose first week holds the year's first Thursday."
	"(Week year: 2021 week: 1) asDate yyyymmdd >>> '2021-01-04'"

	^ super starting: (Year year: year) firstThursday asDateAndTime + (number - 1) weeks - 3 days duration: 1 week
]

{ #category : 'instance creation' }
Week class >> week: number [
	"Answer that ISO week of this year."

	^ self year: Year currentYearNumber week: number
]

{ #category : 'calendar' }
Week class >> startDay [
	"Answer the name of the day on which weeks begin."

	^ StartDay ifNil: [ #Sunday ]
]

{ #category : 'calendar' }
Week class >> startDay: name [
	"Let weeks begin on the day of that name."

	(self indexOfDay: name) = 0 ifTrue: [ ^ self error: name printString , ' is not the name of a weekday' ].
	StartDay := name
]

{ #category : 'calendar' }
Week class >> dayNames [
	"Answer the names of the weekdays, from Sunday."

	^ DayNames
]

{ #category : 'calendar' }
Week class >> nameOfDay: index [
	"Answer the name of a weekday, from 1 for Sunday."

	^ DayNames at: index
]

{ #category : 'calendar' }
Week class >> indexOfDay: name [
	"Answer the number of a weekday, from 1 for Sunday, or 0."

	^ name isString ifTrue: [ DayNames indexOf: name asSymbol ] ifFalse: [ 0 ]
]

{ #category : 'accessing' }
Week >> index [
	"Answer which week of its month the receiver is, counting a partial first week."

	^ self dayOfMonth + 5 // 7 + 1
]

{ #category : 'accessing' }
Week >> asWeek [

	^ self
]

{ #category : 'printing' }
Week >> printOn: aStream [

	aStream nextPutAll: 'a Week starting: '; print: start
]
