"
I convert between Julian day numbers and Gregorian dates. I count years from March, so that the leap day comes last and the other months keep a fixed pattern of 153 days in five.
"
Class {
	#name : 'JulianDayConverter',
	#superclass : 'Object',
	#package : 'Kernel'
}

{ #category : 'converting' }
JulianDayConverter class >> dayNumberOfYear: year month: nameOrIndex day: day [
	"Answer the Julian day number of a date, or signal DateError if there is no such date."

	| month monthsFromMarch |
	month := Month indexFrom: nameOrIndex.
	((month between: 1 and: 12) and: [ day between: 1 and: (Month daysInMonth: month forYear: year) ]) ifFalse: [
		^ DateError signal: ('There is no day {1} in month {2} of {3}' format: { day. month. year }) ].
	monthsFromMarch := year * 12 + month - 3.
	^ (self firstOfMarchIn: monthsFromMarch // 12) + (self daysInFirstMonths: monthsFromMarch \\ 12) + day - 1
]

{ #category : 'converting' }
JulianDayConverter class >> dayNumber: dayNumber do: aBlock [
	"Answer the value of aBlock for the day, month and year of a Julian day number."

	| year days months |
	year := dayNumber - (self firstOfMarchIn: 0) * 400 // 146097 + 1.
	[ (days := dayNumber - (self firstOfMarchIn: year)) < 0 ] whileTrue: [ year := year - 1 ].
	months := days * 5 + 2 // 153.
	^ aBlock value: days - (self daysInFirstMonths: months) + 1 value: months + 2 \\ 12 + 1 value: months + 2 // 12 + year
]

{ #category : 'private' }
JulianDayConverter class >> firstOfMarchIn: year [

	^ year * 365 + (year // 4) - (year // 100) + (year // 400) + 1721120
]

{ #category : 'private' }
JulianDayConverter class >> daysInFirstMonths: count [

	^ count * 153 + 2 // 5
]
