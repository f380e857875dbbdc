"
I am a stretch of time: a start and a duration. Date, Week, Month and Year are stretches that follow the calendar.
"
Class {
	#name : 'Timespan',
	#superclass : 'Magnitude',
	#instVars : [ 'start', 'duration' ],
	#package : 'Kernel'
}

{ #category : 'instance creation' }
Timespan class >> new [
	"Answer the one that starts at the epoch."

	^ self starting: DateAndTime new
]

{ #category : 'instance creation' }
Timespan class >> current [
	"Answer the one that starts at or contains the present moment."

	^ self starting: DateAndTime now
]

{ #category : 'instance creation' }
Timespan class >> starting: aMoment [
	"Answer the one that starts at or contains aMoment."

	^ self starting: aMoment duration: Duration zero
]

{ #category : 'instance creation' }
Timespan class >> starting: aMoment duration: aDuration [
	"Answer the stretch of that length from aMoment."

	^ self basicNew start: aMoment; duration: aDuration; yourself
]

{ #category : 'instance creation' }
Timespan class >> starting: aMoment ending: end [
	"Answer the stretch from aMoment up to end."

	^ self starting: aMoment duration: end asDateAndTime - aMoment
]

{ #category : 'accessing' }
Timespan >> start [
	"Answer the first moment."

	^ start
]

{ #category : 'accessing' }
Timespan >> start: aMoment [
	"Move the receiver to start at aMoment."

	start := aMoment asDateAndTime
]

{ #category : 'accessing' }
Timespan >> duration [
	"Answer the length."

	^ duration
]

{ #category : 'accessing' }
Timespan >> duration: aDuration [
	"Set the length."

	duration := aDuration
]

{ #category : 'accessing' }
Timespan >> end [
	"Answer the last moment inside the receiver."

	^ duration isZero ifTrue: [ start ] ifFalse: [ start + duration - DateAndTime clockPrecision ]
]

{ #category : 'accessing' }
Timespan >> offset: anOffset [
	"Answer the same stretch, read at anOffset."

	^ self copy start: (start offset: anOffset); yourself
]

{ #category : 'accessing' }
Timespan >> translateTo: anOffset [
	"Answer the stretch that clocks at anOffset read as the receiver's do."

	^ self copy start: (start translateTo: anOffset); yourself
]

{ #category : 'accessing' }
Timespan >> translateToUTC [
	"Answer the stretch that clocks in UTC read as the receiver's do."

	^ self translateTo: 0
]

{ #category : 'converting' }
Timespan >> asDateAndTime [
	"Answer the first moment."

	^ start
]

{ #category : 'converting' }
Timespan >> asDuration [
	"Answer the length."

	^ duration
]

{ #category : 'arithmetic' }
Timespan >> + aDuration [
	"Answer a timespan of the same length that starts that much later."

	^ self species starting: start + aDuration duration: duration
]

{ #category : 'arithmetic' }
Timespan >> - operand [
	"Answer the duration since another start, or a timespan that starts a duration earlier."

	^ (operand respondsTo: #asDateAndTime) ifTrue: [ start - operand ] ifFalse: [ self + operand negated ]
]

{ #category : 'arithmetic' }
Timespan >> next [
	"Answer the one that follows."

	^ self class starting: start + duration duration: duration
]

{ #category : 'arithmetic' }
Timespan >> previous [
	"Answer the one that comes before."

	^ self class starting: start - duration duration: duration
]

{ #category : 'arithmetic' }
Timespan >> to: end [
	"Answer the timespan from the receiver's start up to end."

	^ start to: end
]

{ #category : 'arithmetic' }
Timespan >> intersection: aTimespan [
	"Answer the stretch that the two share, or nil."

	| first last |
	first := start max: aTimespan start.
	last := self end min: aTimespan end.
	^ last < first ifFalse: [ first to: last + DateAndTime clockPrecision ]
]

{ #category : 'arithmetic' }
Timespan >> union: aTimespan [
	"Answer the shortest stretch that covers both."

	^ (start min: aTimespan start) to: (start + duration max: aTimespan start + aTimespan duration)
]

{ #category : 'comparing' }
Timespan >> < aTimespan [
	"Answer whether the receiver starts first."

	^ start < aTimespan
]

{ #category : 'comparing' }
Timespan >> = anObject [

	^ (anObject isKindOf: Timespan) and: [ start = anObject start and: [ duration = anObject duration ] ]
]

{ #category : 'comparing' }
Timespan >> hash [

	^ (start hash + duration hash) hashMultiply
]

{ #category : 'testing' }
Timespan >> includes: momentOrTimespan [
	"Answer whether a moment, or the whole of a timespan, lies inside the receiver."

	| last |
	last := (momentOrTimespan isKindOf: Timespan) ifTrue: [ momentOrTimespan end ] ifFalse: [ momentOrTimespan asDateAndTime ].
	^ start <= momentOrTimespan asDateAndTime and: [ last <= self end ]
]

{ #category : 'testing' }
Timespan >> includesAll: aCollection [
	"Answer whether every element lies inside the receiver."

	^ aCollection allSatisfy: [ :each | self includes: each ]
]

{ #category : 'testing' }
Timespan >> includesAny: aCollection [
	"Answer whether some element lies inside the receiver."

	^ aCollection anySatisfy: [ :each | self includes: each ]
]

{ #category : 'testing' }
Timespan >> includesAnyOf: aCollection [
	"Answer whether some element lies inside the receiver."

	^ self includesAny: aCollection
]

{ #category : 'enumerating' }
Timespan >> dates [
	"Answer the days that the receiver touches."

	^ self gather: #datesDo:
]

{ #category : 'enumerating' }
Timespan >> datesDo: aBlock [
	"Evaluate aBlock with each day that the receiver touches."

	self do: aBlock with: start asDate
]

{ #category : 'enumerating' }
Timespan >> weeks [
	"Answer the weeks that the receiver touches."

	^ self gather: #weeksDo:
]

{ #category : 'enumerating' }
Timespan >> weeksDo: aBlock [
	"Evaluate aBlock with each week that the receiver touches."

	self do: aBlock with: start asWeek
]

{ #category : 'enumerating' }
Timespan >> months [
	"Answer the months that the receiver touches."

	^ self gather: #monthsDo:
]

{ #category : 'enumerating' }
Timespan >> monthsDo: aBlock [
	"Evaluate aBlock with each month that the receiver touches."

	self do: aBlock with: start asMonth
]

{ #category : 'enumerating' }
Timespan >> years [
	"Answer the years that the receiver touches."

	^ self gather: #yearsDo:
]

{ #category : 'enumerating' }
Timespan >> yearsDo: aBlock [
	"Evaluate aBlock with each year that the receiver touches."

	self do: aBlock with: start asYear
]

{ #category : 'enumerating' }
Timespan >> workDates [
	"Answer the days from Monday to Friday that the receiver touches."

	^ self gather: #workDatesDo:
]

{ #category : 'enumerating' }
Timespan >> workDatesDo: aBlock [
	"Evaluate aBlock with each day from Monday to Friday that the receiver touches."

	self do: aBlock with: start asDate when: [ :each | each dayOfWeek between: 2 and: 6 ]
]

{ #category : 'enumerating' }
Timespan >> every: aDuration do: aBlock [
	"Evaluate aBlock with the moments inside the receiver that lie aDuration apart."

	start to: start + duration by: aDuration do: aBlock
]

{ #category : 'enumerating' }
Timespan >> do: aBlock with: first [
	"Evaluate aBlock with the timespan first and those after it that start inside the receiver."

	self do: aBlock with: first when: [ :each | true ]
]

{ #category : 'enumerating' }
Timespan >> do: aBlock with: first when: condition [
	"Evaluate aBlock with those of first and the timespans after it, up to the receiver's end, that meet condition."

	| each last |
	each := first.
	last := self end.
	[ each start <= last ] whileTrue: [
		(condition value: each) ifTrue: [ aBlock value: each ].
		each := each next ]
]

{ #category : 'printing' }
Timespan >> printOn: aStream [

	super printOn: aStream.
	aStream nextPutAll: '(' , start printString , 'D' , duration printString , ')'
]

{ #category : 'private' }
Timespan >> species [

	^ Timespan
]

{ #category : 'private' }
Timespan >> gather: enumerator [

	^ Array streamContents: [ :found | self perform: enumerator with: [ :each | found nextPut: each ] ]
]
