"
I hold the facts of the clock and the Gregorian calendar. Epoch is the Julian day number of 1 January 1901.
"
Class {
	#name : 'ChronologyConstants',
	#superclass : 'SharedPool',
	#classVars : [ 'DayNames', 'DaysInMonth', 'Epoch', 'HoursInDay', 'MicrosecondsInDay', 'MinutesInHour', 'MonthNames', 'NanosInMicroSecond', 'NanosInMillisecond', 'NanosInSecond', 'SecondsInDay', 'SecondsInHour', 'SecondsInMinute' ],
	#package : 'Kernel'
}

{ #category : 'class initialization' }
ChronologyConstants class >> initialize [

	NanosInMicroSecond := 1000.
	NanosInMillisecond := 1000000.
	NanosInSecond := 1000000000.
	SecondsInMinute := MinutesInHour := 60.
	HoursInDay := 24.
	SecondsInHour := 3600.
	SecondsInDay := 86400.
	MicrosecondsInDay := 86400000000.
	Epoch := 2415386.
	DaysInMonth := #(31 28 31 30 31 30 31 31 30 31 30 31).
	DayNames := #(Sunday Monday Tuesday Wednesday Thursday Friday Saturday).
	MonthNames := #(January February March April May June July August September October November December)
]
