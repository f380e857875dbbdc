Extension { #name : 'Number' }

{ #category : 'durations' }
Number >> asDuration [
	"Answer that many seconds."

	^ Duration seconds: self
]

{ #category : 'durations' }
Number >> asSeconds [
	"Answer that many seconds."

	^ Duration seconds: self
]

{ #category : 'durations' }
Number >> nanoSeconds [
	"Answer a duration of that many nanoseconds."

	^ Duration nanoSeconds: self
]

{ #category : 'durations' }
Number >> nanoSecond [
	"Answer a duration of that many nanoseconds; reads better after 1."

	^ self nanoSeconds
]

{ #category : 'durations' }
Number >> microSeconds [
	"Answer a duration of that many microseconds."

	^ Duration microSeconds: self
]

{ #category : 'durations' }
Number >> microSecond [
	"Answer a duration of that many microseconds; reads better after 1."

	^ self microSeconds
]

{ #category : 'durations' }
Number >> milliSeconds [
	"Answer a duration of that many milliseconds."

	^ Duration milliSeconds: self
]

{ #category : 'durations' }
Number >> milliSecond [
	"Answer a duration of that many milliseconds; reads better after 1."

	^ self milliSeconds
]

{ #category : 'durations' }
Number >> seconds [
	"Answer a duration of that many seconds."

	^ Duration seconds: self
]

{ #category : 'durations' }
Number >> second [
	"Answer a duration of that many seconds; reads better after 1."

	^ self seconds
]

{ #category : 'durations' }
Number >> minutes [
	"Answer a duration of that many minutes."

	^ Duration minutes: self
]

{ #category : 'durations' }
Number >> minute [
	"Answer a duration of that many minutes; reads better after 1."

	^ self minutes
]

{ #category : 'durations' }
Number >> hours [
	"Answer a duration of that many hours."

	^ Duration hours: self
]

{ #category : 'durations' }
Number >> hour [
	"Answer a duration of that many hours; reads better after 1."

	^ self hours
]

{ #category : 'durations' }
Number >> days [
	"Answer a duration of that many days."

	^ Duration days: self
]

{ #category : 'durations' }
Number >> day [
	"Answer a duration of that many days; reads better after 1."

	^ self days
]

{ #category : 'durations' }
Number >> weeks [
	"Answer a duration of that many weeks."

	^ Duration weeks: self
]

{ #category : 'durations' }
Number >> week [
	"Answer a duration of that many weeks; reads better after 1."

	^ self weeks
]

{ #category : 'durations' }
Number >> years [
	"Answer a duration of that many years of 365 days."

	^ Duration years: self
]

{ #category : 'durations' }
Number >> year [
	"Answer a duration of that many years; reads better after 1."

	^ self years
]
